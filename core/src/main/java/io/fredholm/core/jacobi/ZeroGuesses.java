package io.fredholm.core.jacobi;

import io.fredholm.core.JacobiWeight;

/** First guesses of the zeros of p_n, each within a small part of the gap to its neighbours. */
final class ZeroGuesses {
    /** Up to this exponent the expansion in 1/n holds as far as the outermost zero. The figure is empirical. */
    private static final double EXPANSION_LIMIT = 2.5;

    private static final int BISECTIONS = 40;

    private final double alpha;
    private final double beta;
    private final int n;
    private final double frequency;

    ZeroGuesses(JacobiWeight weight, int n) {
        this.alpha = weight.alpha();
        this.beta = weight.beta();
        this.n = n;
        this.frequency = n + (alpha + beta + 1) / 2;
    }

    /** Returns 1 - t for the k-th zero from the end t = 1, with k from 1. */
    double distance(int k) {
        if (n == 1 || (k == 1 && alpha < -0.5)) {
            return outermost(alpha, beta);
        }
        if (k == n && beta < -0.5) {
            return 2 - outermost(beta, alpha);
        }
        return Math.max(alpha, beta) <= EXPANSION_LIMIT ? byExpansion(k) : byPhase(k);
    }

    /** From the power series about the end, which the zero approaches as the exponent there falls to -1. */
    private double outermost(double near, double far) {
        double linear = 2 * (near + 1) / (n * ((n - 1) + ((near + 1) + (far + 1))));
        return n == 1 ? linear : linear * (1 + (near + 1) / 2 * (1 - 1.0 / n));
    }

    /** The expansion of Gatteschi and Pittaluga for the angle of the zero. */
    private double byExpansion(int k) {
        double angle = (k + alpha / 2 - 0.25) * Math.PI / frequency;
        double tangent = Math.tan(angle / 2);
        double shift =
                ((0.25 - alpha * alpha) / tangent - (0.25 - beta * beta) * tangent) / (8 * frequency * frequency);
        double shifted = (tangent + shift) / (1 - tangent * shift);
        return 2 * shifted * shifted / (1 + shifted * shifted);
    }

    /** Solves for the Liouville-Green phase between the turning points, which holds for exponents of any size. */
    private double byPhase(int k) {
        double a = Math.max(alpha, 0) / (2 * frequency);
        double b = Math.max(beta, 0) / (2 * frequency);
        double middle = 1 + a * a - b * b;
        double last = middle + Math.sqrt(middle * middle - 4 * a * a);
        double first = 4 * a * a / last;
        double wanted = (k - 0.25 + Math.min(alpha, 0) / 2) * Math.PI / frequency;
        double low = 0;
        double high = Math.PI / 2;
        for (int step = 0; step < BISECTIONS; step++) {
            double angle = (low + high) / 2;
            double tangent = Math.tan(angle);
            double phase = 2 * angle
                    - 2 * a * Math.atan2(tangent * Math.sqrt(last), Math.sqrt(first))
                    - 2 * b * Math.atan2(tangent * Math.sqrt(Math.max(0, 2 - last)), Math.sqrt(2 - first));
            if (phase < wanted) {
                low = angle;
            } else {
                high = angle;
            }
        }
        double sine = Math.sin(low);
        return first + (last - first) * sine * sine;
    }
}
