package io.fredholm.core.jacobi;

import io.fredholm.core.JacobiWeight;
import io.fredholm.core.compute.LinearOperator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Rewrites a polynomial's coefficients in another Jacobi basis. It takes O(count) memory, and O(count) time for each
 * unit by which the exponents differ. Instances are immutable.
 *
 * <p>Exponents move one unit at a time, in turns, so that no basis on the way magnifies rounding more than the first
 * or the last does; the fractions are crossed where the exponents are lowest.
 */
public final class BasisChange implements LinearOperator {
    private final int count;
    private final List<LinearOperator> steps;

    private BasisChange(int count, List<LinearOperator> steps) {
        this.count = count;
        this.steps = steps;
    }

    /** Returns the map from count coefficients of the orthonormal polynomials of one weight to those of another. */
    public static BasisChange between(JacobiWeight from, JacobiWeight to, int count) {
        return new BasisChange(count, steps(from, to, count));
    }

    /** Returns the map from count coefficients of orthonormal polynomials to those of T_k(cos x) = cos(k x). */
    public static BasisChange toChebyshev(JacobiWeight from, int count) {
        List<LinearOperator> steps = steps(from, JacobiWeight.CHEBYSHEV, count);
        steps.add(BasisChange::withoutNormalisation);
        return new BasisChange(count, steps);
    }

    private static double[] withoutNormalisation(double[] coefficients) {
        double[] plain = new double[coefficients.length];
        for (int k = 0; k < plain.length; k++) {
            plain[k] = coefficients[k] * Math.sqrt((k == 0 ? 1 : 2) / Math.PI);
        }
        return plain;
    }

    private static List<LinearOperator> steps(JacobiWeight from, JacobiWeight to, int count) {
        List<LinearOperator> steps = new ArrayList<>();
        if (count == 0) {
            return steps;
        }
        List<UnitStep> descent = descent(from, to, count);
        List<UnitStep> ascent = descent(to, from, count);
        JacobiWeight start =
                descent.isEmpty() ? from : descent.get(descent.size() - 1).lower();
        JacobiWeight end = ascent.isEmpty() ? to : ascent.get(ascent.size() - 1).lower();
        for (UnitStep step : descent) {
            steps.add(step::down);
        }
        steps.addAll(fractions(start, end, count));
        for (int i = ascent.size() - 1; i >= 0; i--) {
            steps.add(ascent.get(i)::up);
        }
        return steps;
    }

    /** Returns the steps between weights whose exponents differ by less than 1. */
    private static List<LinearOperator> fractions(JacobiWeight start, JacobiWeight end, int count) {
        if (start.alpha() == start.beta() && end.alpha() == end.beta() && !start.equals(end) && count > 1) {
            return List.of(new SymmetricStep(start.alpha(), end.alpha(), count));
        }
        List<LinearOperator> steps = new ArrayList<>();
        if (start.alpha() != end.alpha()) {
            steps.add(new FractionalStep(start, end.alpha(), count));
        }
        if (start.beta() != end.beta()) {
            steps.add(EndRecurrence::alternated);
            JacobiWeight halfway = new JacobiWeight(end.alpha(), start.beta());
            steps.add(new FractionalStep(EndRecurrence.mirrored(halfway), end.beta(), count));
            steps.add(EndRecurrence::alternated);
        }
        return steps;
    }

    /** Returns the unit steps that lower the exponents of a weight as far as they stay at or above the floor's. */
    private static List<UnitStep> descent(JacobiWeight weight, JacobiWeight floor, int count) {
        List<UnitStep> steps = new ArrayList<>();
        double alpha = weight.alpha();
        double beta = weight.beta();
        while (alpha - 1 >= floor.alpha() || beta - 1 >= floor.beta()) {
            boolean atUpperEnd = alpha - 1 >= floor.alpha() && (alpha >= beta || beta - 1 < floor.beta());
            alpha -= atUpperEnd ? 1 : 0;
            beta -= atUpperEnd ? 0 : 1;
            steps.add(new UnitStep(new JacobiWeight(alpha, beta), atUpperEnd, count));
        }
        return steps;
    }

    @Override
    public double[] apply(double[] coefficients) {
        double[] changed = Arrays.copyOf(coefficients, count);
        for (LinearOperator step : steps) {
            changed = step.apply(changed);
        }
        return changed;
    }
}
