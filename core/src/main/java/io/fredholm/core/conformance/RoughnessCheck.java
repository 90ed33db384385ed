package io.fredholm.core.conformance;

import io.fredholm.core.Interval;
import io.fredholm.core.Roughness;
import io.fredholm.core.Roughness.Diagonal;
import java.util.List;
import java.util.Locale;

/** Compares what kernels declare in their {@link Roughness} with their values. */
final class RoughnessCheck {
    /** Short binary fractions, so that x = y + difference is exact for as long as it can be. */
    private static final double[] SHARES = {21 / 64.0, 43 / 64.0};

    private static final double ORDER_TOLERANCE = 0.04;
    /** From this exponent on, a power can sink below rounding before its order shows. */
    private static final double FAINT_EXPONENT = 3;

    private static final int WAVE_SAMPLES = 2048;

    private RoughnessCheck() {}

    /**
     * Returns the number of kernels checked. Some values of a family's parameters may remove a singularity that it
     * declares, but not all of them.
     */
    static int run(List<Member> members) {
        int shown = 0;
        for (Member member : members) {
            shown += Violation.within(member.label(), () -> check(member) ? 1 : 0);
        }
        for (Member member : members) {
            if (shown == 0 && shouldShow(member.kernel().roughness())) {
                throw new Violation(
                        "%s: it declares %s, but is smooth on each side of the diagonal",
                        member.label(), declared(member.kernel().roughness()));
            }
        }
        return members.size();
    }

    private static boolean shouldShow(Roughness roughness) {
        double exponent = roughness.exponent();
        return roughness.diagonal() == Diagonal.LOGARITHMIC
                || (exponent != Math.rint(exponent) && exponent < FAINT_EXPONENT);
    }

    /** Returns whether the kernel is singular on the diagonal. */
    private static boolean check(Member member) {
        Roughness roughness = member.kernel().roughness();
        Interval interval = member.domains().get(0);
        double size = member.size(interval) * (1 + roughness.frequency());
        double sides = DiagonalOrder.SMOOTH;
        double across = DiagonalOrder.SMOOTH;
        for (double share : SHARES) {
            DiagonalOrder order = new DiagonalOrder(member.kernel(), Member.at(interval, share), size);
            sides = Math.min(sides, order.onEachSide());
            across = Math.min(across, order.across());
        }
        if (sides < -1 + 1e-6) {
            throw new Violation("it is not integrable: it is %s", observed(sides, across));
        }
        if (!fits(roughness, sides, across)) {
            throw new Violation("it declares %s, but is %s", declared(roughness), observed(sides, across));
        }
        checkIndependence(member, interval);
        checkFrequency(member, interval);
        return sides < DiagonalOrder.SMOOTH;
    }

    private static boolean fits(Roughness roughness, double sides, double across) {
        boolean smoothSides = sides == DiagonalOrder.SMOOTH;
        return switch (roughness.diagonal()) {
            case UNKNOWN -> true;
            case SMOOTH -> smoothSides && across == DiagonalOrder.SMOOTH;
            case PIECEWISE_SMOOTH -> smoothSides;
            case LOGARITHMIC -> isWhole(sides);
            case POWER -> smoothSides || Math.abs(sides - roughness.exponent()) < ORDER_TOLERANCE;
        };
    }

    /** On one side of the diagonal, a whole order p comes only from (x-y)^p log|x-y|. */
    private static boolean isWhole(double order) {
        return order > -0.5 && Math.abs(order - Math.rint(order)) < ORDER_TOLERANCE;
    }

    private static String declared(Roughness roughness) {
        return switch (roughness.diagonal()) {
            case UNKNOWN -> "unknown()";
            case SMOOTH -> "smooth()";
            case PIECEWISE_SMOOTH -> "piecewiseSmooth()";
            case LOGARITHMIC -> "logarithmic()";
            case POWER -> "power(" + roughness.exponent() + ")";
        };
    }

    private static String observed(double sides, double across) {
        if (sides == DiagonalOrder.SMOOTH) {
            return (across < 0.5 ? "discontinuous" : "kinked") + " on the diagonal, which is piecewiseSmooth()";
        }
        return isWhole(sides)
                ? "logarithmic on the diagonal"
                : String.format(Locale.ROOT, "like abs(x-y)^%.2f on the diagonal", sides);
    }

    private static void checkIndependence(Member member, Interval interval) {
        for (int i = 0; i < 8 && !member.kernel().roughness().dependsOnY(); i++) {
            double x = Member.at(interval, (i + 0.37) / 8);
            double first = member.value(x, Member.at(interval, 0.01));
            double second = member.value(x, Member.at(interval, 0.99 - 0.11 * i));
            if (!(Math.abs(first - second) <= 1e-13 * Math.abs(first))) {
                throw new Violation("it declares independentOfY(), but at x = %s is both %s and %s", x, first, second);
            }
        }
    }

    /** Counts turning points, of which a wave has frequency / pi for each unit of x. */
    private static void checkFrequency(Member member, Interval interval) {
        double frequency = member.kernel().roughness().frequency();
        if (frequency == 0) {
            return;
        }
        double span = Math.min(0.9 * interval.length(), 100 / frequency);
        double y = Member.at(interval, 0.02);
        double noise = 1e-9 * member.size(interval);
        double previous = member.value(Member.at(interval, 0.05), y);
        double direction = 0;
        int turns = 0;
        for (int i = 1; i <= WAVE_SAMPLES; i++) {
            double value = member.value(Member.at(interval, 0.05) + span * i / WAVE_SAMPLES, y);
            if (Math.abs(value - previous) > noise) {
                turns += direction * (value - previous) < 0 ? 1 : 0;
                direction = Math.signum(value - previous);
                previous = value;
            }
        }
        if (turns > 1.25 * frequency * span / Math.PI + 4) {
            throw new Violation(
                    "it declares oscillating(%s), but turns at about %.0f radians for each unit of x",
                    frequency, Math.PI * turns / span);
        }
    }
}
