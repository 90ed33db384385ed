package io.fredholm.core.jacobi;

import io.fredholm.core.Interval;
import io.fredholm.core.InvalidInputException;
import io.fredholm.core.JacobiWeight;
import io.fredholm.core.Points;
import io.fredholm.core.compute.LinearOperator;
import io.fredholm.core.compute.Workers;
import java.util.Arrays;

/**
 * The Gauss rule of a Jacobi weight on [-1, 1]: the n zeros of p_n in ascending order, and their Christoffel numbers.
 * It is exact for polynomials of degree below 2n. A node's distance from its nearer end, and its Christoffel number,
 * have relative errors of up to about sqrt(n) units of rounding. Instances are immutable.
 */
public final class GaussJacobi {
    /** Zeros whose distances from an end agree this closely are one zero found twice. */
    private static final double SAME_ZERO = 1e-10;

    private final JacobiWeight weight;
    private final double[] distances;
    private final double[] christoffelNumbers;
    private final int lowerCount;

    /** The first lowerCount distances are from -1, and the others from 1. */
    private GaussJacobi(JacobiWeight weight, double[] distances, double[] christoffelNumbers, int lowerCount) {
        this.weight = weight;
        this.distances = distances;
        this.christoffelNumbers = christoffelNumbers;
        this.lowerCount = lowerCount;
    }

    /** Returns the rule with n nodes, computed on the calling thread. */
    public static GaussJacobi of(JacobiWeight weight, int n) {
        return of(weight, n, Workers.of(1));
    }

    /** Returns the rule with n nodes. The four Chebyshev weights take O(n) time, and the others O(n^2). */
    public static GaussJacobi of(JacobiWeight weight, int n, Workers workers) {
        if (n < 1) {
            throw new InvalidInputException("the number of nodes must be at least 1, not " + n);
        }
        return weight.isChebyshev() ? inClosedForm(weight, n) : byIteration(weight, n, workers);
    }

    private static GaussJacobi inClosedForm(JacobiWeight weight, int n) {
        double spacing = Math.PI / (n + (weight.alpha() + weight.beta() + 1) / 2);
        double[] distances = new double[n];
        double[] numbers = new double[n];
        for (int i = 0; i < n; i++) {
            boolean isLower = i < n / 2;
            double near = isLower ? weight.beta() : weight.alpha();
            double far = isLower ? weight.alpha() : weight.beta();
            double sine = Math.sin(((isLower ? i + 1 : n - i) + near / 2 - 0.25) * spacing / 2);
            double s = near == far && 2 * i + 1 == n ? 1 : 2 * sine * sine;
            distances[i] = s;
            numbers[i] = spacing * (near > 0 ? s : 1) * (far > 0 ? 2 - s : 1);
        }
        return new GaussJacobi(weight, distances, numbers, n / 2);
    }

    private static GaussJacobi byIteration(JacobiWeight weight, int n, Workers workers) {
        boolean symmetric = weight.alpha() == weight.beta();
        double[] upperGuesses = symmetric ? guesses(weight, n, (n + 1) / 2, 2) : guesses(weight, n, n, 1);
        int lowerCount = n - upperGuesses.length;
        JacobiWeight mirrored = EndRecurrence.mirrored(weight);
        EndZeros upper = new EndZeros(weight, n, upperGuesses, workers);
        EndZeros lower = symmetric ? upper : new EndZeros(mirrored, n, guesses(mirrored, n, lowerCount, 2), workers);
        int exponent = Math.min(leastExponent(upper), leastExponent(lower));
        double[] distances = new double[n];
        double[] numbers = new double[n];
        for (int i = 0; i < n; i++) {
            EndZeros half = i < lowerCount ? lower : upper;
            int fromEnd = i < lowerCount ? i : n - 1 - i;
            distances[i] = symmetric && 2 * i + 1 == n ? 1 : half.distance(fromEnd);
            numbers[i] = half.relativeWeight(fromEnd, exponent);
        }
        double total = Arrays.stream(numbers).sum();
        double integral = JacobiPolynomials.of(weight).weightIntegral();
        Arrays.setAll(numbers, i -> numbers[i] / total * integral);
        GaussJacobi rule = new GaussJacobi(weight, distances, numbers, lowerCount);
        rule.checkNoZeroIsMissed();
        return rule;
    }

    /** Returns guesses of 1 - t for at most count zeros, as far as the limit. */
    private static double[] guesses(JacobiWeight weight, int n, int count, double limit) {
        ZeroGuesses guesses = new ZeroGuesses(weight, n);
        double[] distances = new double[count];
        for (int i = 0; i < count; i++) {
            distances[i] = guesses.distance(i + 1);
            if (distances[i] > limit) {
                return Arrays.copyOf(distances, i);
            }
        }
        return distances;
    }

    private static int leastExponent(EndZeros zeros) {
        int least = Integer.MAX_VALUE;
        for (int i = 0; i < zeros.size(); i++) {
            least = Math.min(least, zeros.slopeExponent(i));
        }
        return least;
    }

    /** A polynomial of degree n has no zeros besides n different ones. */
    private void checkNoZeroIsMissed() {
        for (int i = 1; i < size(); i++) {
            boolean ascends = i < lowerCount
                    ? fromLower(i - 1) < fromLower(i) * (1 - SAME_ZERO)
                    : toUpper(i) < toUpper(i - 1) * (1 - SAME_ZERO);
            if (!ascends) {
                throw new IllegalStateException("a zero of degree " + size() + " for " + weight + " was missed");
            }
        }
    }

    /** Returns the weight. */
    public JacobiWeight weight() {
        return weight;
    }

    /** Returns the number of nodes. */
    public int size() {
        return distances.length;
    }

    /** Returns node i. */
    public double node(int i) {
        return i < lowerCount ? distances[i] - 1 : 1 - distances[i];
    }

    /** Returns 1 - t for node i, to full relative accuracy. */
    public double toUpper(int i) {
        return i < lowerCount ? 2 - distances[i] : distances[i];
    }

    /** Returns 1 + t for node i, to full relative accuracy. */
    public double fromLower(int i) {
        return i < lowerCount ? distances[i] : 2 - distances[i];
    }

    /** Returns the rule's coefficient of node i. */
    public double christoffelNumber(int i) {
        return christoffelNumbers[i];
    }

    /** Returns the nodes mapped onto the interval, each anchored at its nearer end. */
    public Points nodes(Interval interval) {
        double[] anchors = new double[size()];
        double[] offsets = new double[size()];
        for (int i = 0; i < anchors.length; i++) {
            anchors[i] = i < lowerCount ? interval.lower() : interval.upper();
            offsets[i] = (i < lowerCount ? distances[i] : -distances[i]) * (interval.length() / 2);
        }
        return Points.anchored(anchors, offsets);
    }

    /**
     * Returns the operator that maps values v_i at the nodes to the discrete Fourier coefficients
     * sum_i lambda_i p_j(t_i) v_i, for j below count. It takes O(n log n) time for the four Chebyshev weights, and
     * O(n count) for the others.
     */
    public LinearOperator analysis(int count, Workers workers) {
        if (count < 1) {
            throw new IllegalArgumentException("the number of coefficients must be at least 1, not " + count);
        }
        if (weight.equals(JacobiWeight.CHEBYSHEV) && Integer.bitCount(size()) == 1 && count <= 2 * size()) {
            return new CosineAnalysis(size(), count);
        }
        return weight.isChebyshev() ? new ChirpAnalysis(this, count) : new RecurrenceAnalysis(this, count, workers);
    }
}
