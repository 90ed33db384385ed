package io.fredholm.core.jacobi;

import io.fredholm.core.compute.LinearOperator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The upper triangular matrix with entries T(j-k) H(j+k), for T and H that behave like powers, applied in O(n) time by
 * the multipole scheme of Alpert and Rokhlin. Indices are grouped in boxes that double from level to level. Between
 * boxes that do not touch, the entries are smooth in j and k, and are interpolated from a few sample indices.
 */
final class ToeplitzHankel implements LinearOperator {
    private static final int LEAF = 48;

    /** Each further sample gains a factor of 3 + sqrt(8); this many reach rounding. */
    private static final int SAMPLES = 20;

    /** Up to this size the plain sum is as fast. */
    private static final int DIRECT_LIMIT = 6 * LEAF;

    /**
     * The boxes of one width.
     *
     * @param samples the sample indices, counted from the start of a box
     * @param interpolation for each sample of the box's two halves, or each index of a leaf, the Lagrange basis there
     */
    @SuppressWarnings("ArrayRecordComponent") // Private, and never compared or changed.
    private record Level(int width, int[] samples, double[][] interpolation) {}

    private final double[] toeplitz;
    private final double[] hankel;
    private final int size;
    private final List<Level> levels = new ArrayList<>();

    /** Takes T below {@link #span} and H below twice that. */
    ToeplitzHankel(double[] toeplitz, double[] hankel, int size) {
        this.toeplitz = toeplitz;
        this.hankel = hankel;
        this.size = size;
        int[] finer = new int[LEAF];
        Arrays.setAll(finer, i -> i);
        for (int width = LEAF; size > DIRECT_LIMIT && 2 * width < size; width *= 2) {
            int[] samples = samples(width);
            levels.add(new Level(width, samples, interpolation(samples, finer)));
            finer = new int[2 * SAMPLES];
            for (int i = 0; i < SAMPLES; i++) {
                finer[i] = samples[i];
                finer[SAMPLES + i] = width + samples[i];
            }
        }
    }

    /** Returns a bound on the indices of the boxes that cover this size. */
    static int span(int size) {
        return size <= DIRECT_LIMIT ? size : size + size / 2;
    }

    /** Returns distinct whole numbers near the Chebyshev points, so that the tables of T and H serve at every level. */
    private static int[] samples(int width) {
        int[] samples = new int[SAMPLES];
        for (int i = 0; i < SAMPLES / 2; i++) {
            int nearest = (int) (width * (1 - Math.cos((i + 0.5) * Math.PI / SAMPLES)) / 2);
            samples[i] = Math.max(i, nearest);
            samples[SAMPLES - 1 - i] = width - 1 - samples[i];
        }
        return samples;
    }

    private static double[][] interpolation(int[] samples, int[] targets) {
        double[][] basis = new double[targets.length][SAMPLES];
        for (int s = 0; s < SAMPLES; s++) {
            double atSample = productOfDistances(samples, s, samples[s]);
            for (int t = 0; t < targets.length; t++) {
                basis[t][s] = productOfDistances(samples, s, targets[t]) / atSample;
            }
        }
        return basis;
    }

    private static double productOfDistances(int[] samples, int omitted, int index) {
        double product = 1;
        for (int s = 0; s < SAMPLES; s++) {
            product *= s == omitted ? 1 : index - samples[s];
        }
        return product;
    }

    @Override
    public double[] apply(double[] vector) {
        double[] product = levels.isEmpty() ? new double[size] : farField(0, vector);
        for (int k = 0; k < size; k++) {
            int end = levels.isEmpty() ? size : Math.min(size, (k / LEAF + 2) * LEAF);
            product[k] += nearField(k, end, vector);
        }
        return product;
    }

    private double nearField(int k, int end, double[] vector) {
        double even = 0;
        double odd = 0;
        int j = end - 1;
        for (; j > k; j -= 2) {
            even = Math.fma(toeplitz[j - k] * hankel[j + k], vector[j], even);
            odd = Math.fma(toeplitz[j - 1 - k] * hankel[j - 1 + k], vector[j - 1], odd);
        }
        return even + odd + (j == k ? toeplitz[0] * hankel[2 * k] * vector[k] : 0);
    }

    /** Given sources at the samples of the level below, returns there the field of this level and all above it. */
    private double[] farField(int depth, double[] finerSources) {
        Level level = levels.get(depth);
        int boxes = (size - 1) / level.width + 1;
        int perBox = level.interpolation.length;
        double[] sources = new double[boxes * SAMPLES];
        for (int i = 0; i < finerSources.length; i++) {
            double[] basis = level.interpolation[i % perBox];
            int first = i / perBox * SAMPLES;
            for (int s = 0; s < SAMPLES; s++) {
                sources[first + s] = Math.fma(basis[s], finerSources[i], sources[first + s]);
            }
        }
        double[] field = depth + 1 < levels.size() ? farField(depth + 1, sources) : new double[sources.length];
        for (int box = 0; box < boxes; box++) {
            for (int other = box + 2; other < Math.min(boxes, box + 4 - box % 2); other++) {
                interact(level, box, other, sources, field);
            }
        }
        double[] finerField = new double[finerSources.length];
        for (int i = 0; i < finerField.length; i++) {
            double[] basis = level.interpolation[i % perBox];
            int first = i / perBox * SAMPLES;
            double sum = 0;
            for (int s = 0; s < SAMPLES; s++) {
                sum = Math.fma(basis[s], field[first + s], sum);
            }
            finerField[i] = sum;
        }
        return finerField;
    }

    private void interact(Level level, int box, int other, double[] sources, double[] field) {
        for (int r = 0; r < SAMPLES; r++) {
            int k = box * level.width + level.samples[r];
            double sum = 0;
            for (int s = 0; s < SAMPLES; s++) {
                int j = other * level.width + level.samples[s];
                sum = Math.fma(toeplitz[j - k] * hankel[j + k], sources[other * SAMPLES + s], sum);
            }
            field[box * SAMPLES + r] += sum;
        }
    }
}
