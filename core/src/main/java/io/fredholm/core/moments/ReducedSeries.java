package io.fredholm.core.moments;

import io.fredholm.core.JacobiWeight;
import io.fredholm.core.compute.LinearOperator;
import io.fredholm.core.jacobi.BasisChange;
import io.fredholm.core.spi.MomentRequest;
import java.util.ArrayList;
import java.util.List;

/**
 * Rewrites the integrand of a request, f w with f a polynomial in any basis, as g v. The weight v is w with its
 * exponents lowered by whole numbers to at most a ceiling, and g = f w / v is expanded in the orthonormal polynomials
 * of v. It takes time and memory in proportion to the number of coefficients. Instances are immutable.
 *
 * <p>Moments obey a three-term recurrence when the basis is that of the weight. Run forward, such a recurrence
 * magnifies rounding by about k^(rho+1/2) near an end with the exponent rho, which is harmless only for a small rho.
 * This class gives a provider both conditions, whatever it is asked for.
 */
public final class ReducedSeries implements LinearOperator {
    /** The largest exponent of a weight for which the result is known to be accurate to near rounding. */
    private static final double MAX_EXPONENT = 32;

    private final List<LinearOperator> steps = new ArrayList<>();
    private final JacobiWeight weight;
    private final int count;

    /**
     * Prepares the rewriting.
     *
     * @param request the weight, the basis and the number of coefficients
     * @param ceiling the largest exponent that the new weight may have, at least 0
     */
    public ReducedSeries(MomentRequest request, double ceiling) {
        JacobiWeight given = request.weight();
        steps.add(toBasisOfWeight(request));
        int size = request.count();
        JacobiWeight lowered = given;
        while (Math.max(lowered.alpha(), lowered.beta()) > ceiling) {
            // The exponents fall in proportion, so that no weight on the way peaks where the given one is small.
            boolean atUpperEnd = lowered.beta() <= ceiling
                    || (lowered.alpha() > ceiling && lowered.alpha() * given.beta() >= lowered.beta() * given.alpha());
            lowered = new JacobiWeight(lowered.alpha() - (atUpperEnd ? 1 : 0), lowered.beta() - (atUpperEnd ? 0 : 1));
            steps.add(lowering(lowered, atUpperEnd, size++));
        }
        weight = lowered;
        count = size;
    }

    private static LinearOperator toBasisOfWeight(MomentRequest request) {
        JacobiWeight from = request.basis();
        JacobiWeight to = request.weight();
        if (from.alpha() == from.beta() && to.alpha() == to.beta() && !from.equals(to)) {
            return new SymmetricBasisChange(from.alpha(), to.alpha(), request.count(), request.workers());
        }
        return BasisChange.between(from, to, request.count());
    }

    /**
     * Returns the product with 1-t or 1+t, into the basis q_k that has the exponent of that end lowered by one. It takes
     * p_k to same_k q_k + next_k q_(k+1).
     */
    private static LinearOperator lowering(JacobiWeight lowered, boolean atUpperEnd, int size) {
        EndCoefficients aboutEnd =
                EndCoefficients.ofPolynomials(atUpperEnd ? lowered : EndCoefficients.mirrored(lowered));
        double[] same = new double[size];
        double[] next = new double[size];
        for (int k = 0; k < size; k++) {
            same[k] = Math.sqrt(aboutEnd.ahead(k));
            next[k] = (atUpperEnd ? -1 : 1) * Math.sqrt(aboutEnd.behind(k + 1));
        }
        return coefficients -> {
            double[] product = new double[size + 1];
            for (int k = 0; k < size; k++) {
                product[k] += same[k] * coefficients[k];
                product[k + 1] = next[k] * coefficients[k];
            }
            return product;
        };
    }

    /** Returns whether the rewriting is accurate for this weight: its exponents are at most 32. */
    public static boolean serves(JacobiWeight weight) {
        return Math.max(weight.alpha(), weight.beta()) <= MAX_EXPONENT;
    }

    /** Returns the weight v. */
    public JacobiWeight weight() {
        return weight;
    }

    /** Returns the number of coefficients of g. */
    public int count() {
        return count;
    }

    /** Returns the coefficients of g, given those of f. */
    @Override
    public double[] apply(double[] coefficients) {
        double[] reduced = coefficients;
        for (LinearOperator step : steps) {
            reduced = step.apply(reduced);
        }
        return reduced;
    }
}
