package io.fredholm.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.fredholm.core.Equation;
import io.fredholm.core.JacobiWeight;
import io.fredholm.core.Points;
import io.fredholm.core.RealFunction;
import io.fredholm.core.jacobi.GaussJacobi;
import io.fredholm.core.jacobi.JacobiPolynomials;
import io.fredholm.core.solver.Approximation;
import io.fredholm.core.solver.Solver;
import java.util.Map;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the VP method against its definition: full matrices, moments by exact quadrature, and elimination. */
class FastPathTest {
    private static final double MU = -0.4;
    private static final double NU = 0.15;
    private static final RealFunction RIGHT_SIDE = y -> Math.exp(y) + Math.abs(y - 0.3);
    private static final Equation EQUATION =
            Equation.on(-1, 1).minus(PaperExample.power(MU).times(NU)).equalTo(RIGHT_SIDE);

    @ParameterizedTest
    @CsvSource({"-0.5, -0.5, 64, 7", "0.5, -0.5, 45, 45", "0.75, 0.75, 51, 20", "0.2, -0.6, 280, 28"})
    void agreesWithAPlainDenseSolve(double alpha, double beta, int n, int m) {
        JacobiWeight weight = new JacobiWeight(alpha, beta);
        RealVector coefficients = denseCoefficients(weight, n, m);
        Approximation fast = PaperExample.solver(JacobiWeight.ONE)
                .withMethod("vp", Map.of("m", (double) m, "alpha", alpha, "beta", beta))
                .approximate(EQUATION, n);
        for (double y : new double[] {-0.999, -0.4, 0.3, 0.95}) {
            assertThat(fast.value(y)).isCloseTo(coefficients.dotProduct(basis(weight, n + m, y)), within(1e-11));
        }
    }

    @Test
    void theResultDoesNotDependOnTheNumberOfThreads() {
        Solver solver = PaperExample.vp(JacobiWeight.ONE, 0.1, -0.25);
        Points points = Points.of(-1, 0.25, 1);
        assertThat(solver.withThreads(4).approximate(EQUATION, 2500).values(points))
                .isEqualTo(solver.withThreads(1).approximate(EQUATION, 2500).values(points));
    }

    private static RealVector denseCoefficients(JacobiWeight weight, int n, int m) {
        GaussJacobi rule = GaussJacobi.of(weight, n);
        GaussJacobi singularRule = GaussJacobi.of(new JacobiWeight(0, MU), (n + m) / 2 + 1);
        RealMatrix projection = MatrixUtils.createRealMatrix(n + m, n);
        RealMatrix moments = MatrixUtils.createRealMatrix(n, n + m);
        RealVector rightSide = MatrixUtils.createRealVector(n);
        for (int k = 0; k < n; k++) {
            RealVector p = basis(weight, n + m, rule.node(k));
            for (int j = 0; j < n + m; j++) {
                double filter = j <= n - m ? 1 : (n + m - j) / (2.0 * m);
                projection.setEntry(j, k, filter * rule.christoffelNumber(k) * p.getEntry(j));
            }
            moments.setRowVector(k, moments(weight, n + m, rule.node(k), singularRule));
            rightSide.setEntry(k, RIGHT_SIDE.value(rule.node(k)));
        }
        RealMatrix system = MatrixUtils.createRealIdentityMatrix(n)
                .subtract(moments.multiply(projection).scalarMultiply(NU));
        return projection.operate(new LUDecomposition(system).getSolver().solve(rightSide));
    }

    /** On each side of y the kernel is the weight of the rule, which is therefore exact. */
    private static RealVector moments(JacobiWeight weight, int count, double y, GaussJacobi rule) {
        RealVector moments = MatrixUtils.createRealVector(count);
        for (double half : new double[] {(1 - y) / 2, (-1 - y) / 2}) {
            for (int i = 0; i < rule.size(); i++) {
                double factor = rule.christoffelNumber(i) * Math.pow(Math.abs(half), MU + 1);
                moments.combineToSelf(1, factor, basis(weight, count, y + half * rule.fromLower(i)));
            }
        }
        return moments;
    }

    private static RealVector basis(JacobiWeight weight, int count, double x) {
        JacobiPolynomials polynomials = JacobiPolynomials.of(weight);
        double[] p = new double[count];
        p[0] = polynomials.constant();
        for (int j = 1; j < count; j++) {
            double behind = j < 2 ? 0 : polynomials.offDiagonal(j - 1) * p[j - 2];
            p[j] = ((x - polynomials.diagonal(j - 1)) * p[j - 1] - behind) / polynomials.offDiagonal(j);
        }
        return MatrixUtils.createRealVector(p);
    }
}
