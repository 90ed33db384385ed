package io.fredholm.kernels.oscillatory.plugin;

import io.fredholm.core.JacobiWeight;
import io.fredholm.core.jacobi.JacobiPolynomials;
import org.hipparchus.complex.Complex;

/**
 * The moments M_k = int p_k(t) exp(i W t + i phase) w(t) dt, for p_k orthonormal for w itself. With b_k from the
 * recurrence of the polynomials, they obey, from k = 1,
 *
 * <pre>
 * W b_(k+1)/(k+rho+sigma+1) M_(k+1) = (i + W shift_k) M_k + W b_k/k M_(k-1),
 * shift_k = 2(rho-sigma) / ((2k+rho+sigma)(2k+rho+sigma+2)).</pre>
 *
 * <p>This is the limit of the recurrence for (1 + i W t/mu)^mu as mu grows; for w = 1 it is that of the spherical
 * Bessel functions. Up to k = W its solutions oscillate, and it runs forward. Beyond, the moments are its one decaying
 * solution, and their ratios come from a continued fraction, summed backward.
 */
final class WaveRecurrence {
    private final JacobiWeight weight;
    private final JacobiPolynomials polynomials;
    private final Wave wave;
    private final double sumPlusTwo;

    /** Prepares the moments, for a weight with exponents below 1. */
    WaveRecurrence(JacobiWeight weight, Wave wave) {
        this.weight = weight;
        this.wave = wave;
        polynomials = JacobiPolynomials.of(weight);
        sumPlusTwo = (weight.alpha() + 1) + (weight.beta() + 1);
    }

    /** Returns at least count moments. */
    Complex[] moments(int count) {
        Complex[] moments = new Complex[Math.max(1, count)];
        int turningPoint = (int) Math.min(wave.frequency(), moments.length - 1);
        moments[0] = wave.integral(weight).multiply(polynomials.constant());
        if (turningPoint >= 1) {
            moments[1] = firstDegreeMoment();
        }
        for (int k = 1; k < turningPoint; k++) {
            Complex middle = new Complex(shift(k), 1 / wave.frequency());
            moments[k + 1] = middle.multiply(moments[k])
                    .add(moments[k - 1].multiply(behind(k)))
                    .divide(ahead(k));
        }
        if (turningPoint < moments.length - 1) {
            fillDecaying(moments, turningPoint);
        }
        return moments;
    }

    /** By Rodrigues' formula p_1 w is a multiple of the derivative of (1-t^2) w, so M_1 needs no difference. */
    private Complex firstDegreeMoment() {
        Complex raised = wave.integral(new JacobiWeight(weight.alpha() + 1, weight.beta() + 1));
        double scale = polynomials.constant() / (polynomials.offDiagonal(1) * sumPlusTwo);
        return raised.multiplyPlusI().multiply(wave.frequency()).multiply(scale);
    }

    private void fillDecaying(Complex[] moments, int turningPoint) {
        double frequency = wave.frequency();
        // The error of a ratio falls like the square of an Airy function, to rounding within this many steps.
        int margin = 16 + (int) (8 * Math.cbrt(frequency));
        Complex ratio = Complex.ZERO;
        for (int k = moments.length + margin; k > turningPoint; k--) {
            Complex rest = ratio.multiply(frequency * ahead(k)).subtract(new Complex(frequency * shift(k), 1));
            ratio = rest.reciprocal().multiply(frequency * behind(k));
            if (k < moments.length) {
                moments[k] = ratio;
            }
        }
        for (int k = turningPoint + 1; k < moments.length; k++) {
            moments[k] = moments[k].multiply(moments[k - 1]);
        }
    }

    private double ahead(int k) {
        return polynomials.offDiagonal(k + 1) / ((k - 1) + sumPlusTwo);
    }

    private double shift(int k) {
        return 2 * (weight.alpha() - weight.beta()) / ((2.0 * (k - 1) + sumPlusTwo) * (2.0 * k + sumPlusTwo));
    }

    private double behind(int k) {
        return polynomials.offDiagonal(k) / k;
    }
}
