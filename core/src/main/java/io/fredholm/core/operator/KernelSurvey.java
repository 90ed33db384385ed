package io.fredholm.core.operator;

import io.fredholm.core.Integral.Limits;
import io.fredholm.core.Interval;
import io.fredholm.core.InvalidDataException;
import io.fredholm.core.InvalidDataException.Part;
import io.fredholm.core.Points;
import io.fredholm.core.Roughness.Diagonal;
import io.fredholm.core.data.Spans;
import io.fredholm.core.quadrature.Panel;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * What a few rows of a term show.
 *
 * @param singularDiagonal whether the kernel is singular or sharply peaked on the diagonal
 * @param exponent the exponent of |x-y| on the diagonal, if it is negative, and otherwise 0
 * @param norms the integral of |kernel * density| at each of {@link #targets}
 * @param samplesPerRow the most samples that a row took
 * @param signChanges the most changes of sign along a row, or the half waves that the kernel declares
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
record KernelSurvey(boolean singularDiagonal, double exponent, double[] norms, long samplesPerRow, int signChanges) {
    /** No simple fractions, so that no row falls on a special point. */
    private static final double[] FRACTIONS = {0.0137, 0.2713, 0.5377, 0.7731, 0.9829};

    private static final double ROUGH_ACCURACY = 1e-9;
    private static final double RADIANS_TO_FOLLOW = 100;

    static Points targets(Interval interval) {
        double[] anchors = new double[FRACTIONS.length];
        double[] offsets = new double[FRACTIONS.length];
        Arrays.fill(anchors, interval.lower());
        Arrays.setAll(offsets, i -> FRACTIONS[i] * interval.length());
        return Points.anchored(anchors, offsets);
    }

    /** Surveys the term, and refuses it if it is not integrable. */
    static KernelSurvey of(Term term, List<Double> breaks) {
        Target[] targets = new Target[FRACTIONS.length];
        Points points = targets(term.interval());
        Arrays.setAll(targets, i -> Target.of(points, i));
        double[] norms = new double[targets.length];
        boolean singular = false;
        double exponent = 0;
        for (int i = 0; i < targets.length && term.roughness().dependsOnY(); i++) {
            DiagonalProbe probe = DiagonalProbe.of(term, targets[i]);
            singular |= probe.singular;
            exponent = Math.min(exponent, probe.exponent);
        }
        NearField field = new NearField(sampled(term), singular);
        long samples = 0;
        int signChanges = 0;
        for (int i = 0; i < targets.length; i++) {
            if (i > 0 && term.hasRankOne()) {
                norms[i] = norms[0];
                continue;
            }
            long before = field.rule.samples();
            signChanges = Math.max(signChanges, sweep(field, term, breaks, targets[i]));
            samples = Math.max(samples, field.rule.samples() - before);
            norms[i] = field.rule.absoluteIntegral();
            requireIntegrable(field, targets[i]);
            if (singular && exponent == 0 && term.limits() == Limits.WHOLE) {
                signChanges = Math.max(signChanges, wavesOfPeak(term, targets[i], norms[i]));
            }
        }
        int halfWaves = (int) (term.roughness().frequency() * term.interval().length() / Math.PI);
        int oscillations = term.roughness().dependsOnY() ? Math.max(signChanges, halfWaves) : 0;
        return new KernelSurvey(singular, exponent, norms, samples, oscillations);
    }

    /**
     * A narrow peak whose lobes cancel does little to a smooth function, and most to one that oscillates on its own
     * scale. Returns how many such half waves fit the interval, or 0 if the peak is not of that kind.
     */
    private static int wavesOfPeak(Term term, Target target, double rowNorm) {
        NearField field = new NearField(term, true);
        int waves = 0;
        for (int next = 80; next < 1 << 24; next *= 2) {
            double reach = term.interval().length() / next;
            field.rule.reset();
            field.rule.setTolerance(1e-3 * rowNorm);
            double sum = field.moments(new Panel(target.y(), -reach, 0, 1), target.y(), -reach, 0, 1)[0]
                    + field.moments(new Panel(target.y(), 0, reach, 1), target.y(), 0, reach, 1)[0];
            double mass = field.rule.absoluteIntegral();
            if (!(mass > rowNorm / 2 && Math.abs(sum) < mass / 2)) {
                break;
            }
            waves = next;
        }
        return waves;
    }

    /** Returns the integral of |kernel * density| for one target; infinite if it diverges. */
    static double norm(Term term, List<Double> breaks, Target target) {
        NearField field = new NearField(sampled(term), true);
        sweep(field, term, breaks, target);
        return field.rule.absoluteIntegral();
    }

    /** A kernel that ignores y needs no count of its samples, and scattered ones give its size well enough. */
    private static boolean isTooFastToFollow(Term term) {
        return term.hasRankOne()
                && term.roughness().frequency() * term.interval().length() > RADIANS_TO_FOLLOW;
    }

    private static Term sampled(Term term) {
        return isTooFastToFollow(term)
                ? term.withFrequencyUpTo(RADIANS_TO_FOLLOW / term.interval().length())
                : term;
    }

    /** Integrates a row: once to find its size, and once to a tolerance relative to that. Returns its sign changes. */
    private static int sweep(NearField field, Term term, List<Double> breaks, Target target) {
        int signChanges = 0;
        double tolerance = Double.MAX_VALUE;
        for (int pass = 0; pass < 2 && tolerance < Double.POSITIVE_INFINITY; pass++) {
            field.rule.reset();
            field.rule.setTolerance(tolerance);
            signChanges = 0;
            for (Panel half : Spans.halves(term.interval(), breaks, 1)) {
                field.moments(half, target, 1);
                signChanges += field.signChanges();
            }
            tolerance = ROUGH_ACCURACY * field.rule.absoluteIntegral();
            if (isTooFastToFollow(term)) {
                break;
            }
        }
        return signChanges;
    }

    private static void requireIntegrable(NearField field, Target target) {
        if (!Double.isFinite(field.rule.absoluteIntegral())) {
            String message = "the kernel is not integrable: toward an end or a break it grows like the power "
                    + rounded(field.rule.lowestExponent()) + " of the distance, which must be above -1";
            throw new InvalidDataException(message, Part.INTEGRAL, Double.NaN, target.y());
        }
    }

    private static String rounded(double exponent) {
        return String.format(Locale.ROOT, "%.3g", exponent);
    }

    /** The kernel alone, close to the diagonal on each side of one target. */
    private record DiagonalProbe(boolean singular, double exponent) {
        private static final double REACH = 1.0 / 80;

        static DiagonalProbe of(Term term, Target target) {
            Diagonal declared = term.roughness().diagonal();
            boolean singular = declared == Diagonal.LOGARITHMIC || declared == Diagonal.POWER;
            if (singular) {
                return new DiagonalProbe(true, Math.min(0, term.roughness().exponent()));
            }
            double reach = REACH * term.interval().length();
            NearField plain = new NearField(term.kernelAlone(), false);
            NearField graded = new NearField(term.kernelAlone(), true);
            graded.rule.setTolerance(Double.MAX_VALUE);
            plain.rule.setTolerance(Double.MAX_VALUE);
            double exponent = 0;
            for (int side = -1; side <= 1; side += 2) {
                if (term.limits() == (side < 0 ? Limits.FROM_Y : Limits.UP_TO_Y)) {
                    continue;
                }
                Panel panel = new Panel(target.y(), Math.min(0, side * reach), Math.max(0, side * reach), 1);
                graded.rule.reset();
                double careful = graded.moments(panel, target.y(), panel.from(), panel.to(), 1)[0];
                if (!Double.isFinite(careful)) {
                    throw notIntegrable(term, target.y(), graded.rule.lowestExponent());
                }
                double quick = plain.moments(panel, target.y(), panel.from(), panel.to(), 1)[0];
                singular |= !(Math.abs(quick - careful) <= 1e-13 * graded.rule.absoluteIntegral());
                exponent = Math.min(exponent, graded.rule.lowestExponent());
            }
            return new DiagonalProbe(singular, exponent < -0.03 ? exponent : 0);
        }

        private static InvalidDataException notIntegrable(Term term, double y, double exponent) {
            double step = 1e-9 * term.interval().length();
            boolean odd = term.kernel().value(y + step, y, step) * term.kernel().value(y - step, y, -step) < 0;
            String message = "the kernel is not integrable: on the diagonal it grows like abs(x-y)^("
                    + rounded(exponent) + "), and the exponent must be above -1"
                    + (odd ? "; Cauchy principal values are not supported" : "");
            return new InvalidDataException(message, Part.INTEGRAL, y, y);
        }
    }
}
