package io.fredholm.core.jacobi;

import io.fredholm.core.JacobiWeight;
import io.fredholm.core.compute.LinearOperator;
import java.util.Arrays;
import java.util.List;

/**
 * The change of basis from the exponents (alpha, alpha) to (gamma, gamma), for |alpha - gamma| below 1 and at least two
 * coefficients. In the variable 2t^2 - 1, the even and the odd polynomials are those for (alpha, -1/2) and (alpha, 1/2),
 * times a multiple of 2^(alpha/2). So each parity takes one {@link FractionalStep} of half the size, not two whole ones.
 */
final class SymmetricStep implements LinearOperator {
    private final List<FractionalStep> byParity;
    private final double scale;

    SymmetricStep(double alpha, double gamma, int count) {
        byParity = List.of(
                new FractionalStep(new JacobiWeight(alpha, -0.5), gamma, (count + 1) / 2),
                new FractionalStep(new JacobiWeight(alpha, 0.5), gamma, count / 2));
        scale = Math.pow(2, (alpha - gamma) / 2);
    }

    @Override
    public double[] apply(double[] coefficients) {
        double[] changed = new double[coefficients.length];
        changeParity(0, coefficients, changed);
        changeParity(1, coefficients, changed);
        return changed;
    }

    private void changeParity(int parity, double[] coefficients, double[] changed) {
        double[] part = new double[(coefficients.length + 1 - parity) / 2];
        Arrays.setAll(part, j -> coefficients[2 * j + parity]);
        double[] changedPart = byParity.get(parity).apply(part);
        for (int j = 0; j < part.length; j++) {
            changed[2 * j + parity] = scale * changedPart[j];
        }
    }
}
