package io.fredholm.methods.vp;

import io.fredholm.core.JacobiWeight;
import java.util.OptionalDouble;

/** The nodes at which V_n^m is known to be uniformly bounded in the norm with weight u = (1-t)^gamma (1+t)^delta. */
final class AdmissibleNodes {
    /** Lets a bound that holds with equality, such as 0.8 - 0.3 = 1/2, survive rounding. */
    private static final double ROUNDING = 1e-14;

    private AdmissibleNodes() {}

    /**
     * Completes the given exponents, if it can to admissible ones. Chebyshev weights come first, as their nodes and
     * transforms are the fastest.
     */
    static JacobiWeight choose(JacobiWeight space, OptionalDouble alpha, OptionalDouble beta) {
        for (double a : candidates(alpha)) {
            for (double b : candidates(beta)) {
                JacobiWeight nodes = new JacobiWeight(a, b);
                if (nodes.isChebyshev() && admits(space, nodes)) {
                    return nodes;
                }
            }
        }
        return new JacobiWeight(alpha.orElse(central(space.alpha())), beta.orElse(central(space.beta())));
    }

    private static double[] candidates(OptionalDouble given) {
        return given.isPresent() ? new double[] {given.getAsDouble()} : new double[] {-0.5, 0.5};
    }

    /**
     * Returns an exponent well inside the admissible range. It is half an odd number, so that the change to the
     * Chebyshev basis takes whole steps.
     */
    private static double central(double spaceExponent) {
        return Math.floor(2 * spaceExponent) - 0.5;
    }

    /** Returns whether the conditions hold. For Chebyshev weights they are necessary as well as sufficient. */
    static boolean admits(JacobiWeight space, JacobiWeight nodes) {
        double imbalance = Math.abs(space.alpha() - space.beta() - (nodes.alpha() - nodes.beta()) / 2);
        if (nodes.isChebyshev()) {
            return imbalance <= 1 + ROUNDING
                    && admitsAtChebyshevEnd(space.alpha(), nodes.alpha())
                    && admitsAtChebyshevEnd(space.beta(), nodes.beta());
        }
        return imbalance < 1 && admitsAtEnd(space.alpha(), nodes.alpha()) && admitsAtEnd(space.beta(), nodes.beta());
    }

    private static boolean admitsAtChebyshevEnd(double gamma, double alpha) {
        return alpha < 0 ? gamma >= 0 && gamma <= 1 : gamma > 0 && gamma <= 1.5;
    }

    private static boolean admitsAtEnd(double gamma, double alpha) {
        return gamma > Math.max(0, alpha / 2 - 0.25) && gamma <= alpha / 2 + 1.25 + ROUNDING;
    }

    /** Returns the conditions that {@link #admits} applies to these nodes, in words. */
    static String conditions(JacobiWeight nodes) {
        if (nodes.isChebyshev()) {
            return chebyshevRange("gamma", nodes.alpha()) + ", " + chebyshevRange("delta", nodes.beta())
                    + " and |gamma - delta - (alpha - beta)/2| <= 1";
        }
        return "max(0, alpha/2 - 1/4) < gamma <= alpha/2 + 5/4, the same for beta and delta,"
                + " and |gamma - delta - (alpha - beta)/2| < 1";
    }

    private static String chebyshevRange(String name, double alpha) {
        return alpha < 0 ? "0 <= " + name + " <= 1" : "0 < " + name + " <= 3/2";
    }
}
