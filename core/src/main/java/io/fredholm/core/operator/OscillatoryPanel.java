package io.fredholm.core.operator;

import io.fredholm.core.Interval;
import io.fredholm.core.JacobiWeight;
import io.fredholm.core.Points;
import io.fredholm.core.compute.LinearOperator;
import io.fredholm.core.quadrature.Panel;
import java.util.List;
import java.util.Optional;

/**
 * The moments, on one panel, of a kernel that ignores y and has many waves there. Quadrature would have to follow every
 * wave; a provider's cost does not grow with their number.
 */
final class OscillatoryPanel {
    /** Below this much of an oscillation, quadrature is as fast. */
    private static final double LEAST_RADIANS = 300;

    private OscillatoryPanel() {}

    /** Returns the integrals of the kernel and the density times T_0 to T_(order-1), if a provider serves the panel. */
    static Optional<double[]> moments(Term term, Panel panel, QuadratureSetting setting) {
        double lower = panel.anchor() + panel.from();
        double upper = panel.anchor() + panel.to();
        if (term.roughness().frequency() * panel.width() < LEAST_RADIANS || panel.width() < 1e6 * Math.ulp(lower)) {
            return Optional.empty();
        }
        Term part = term.restrictedTo(new Interval(lower, upper));
        return ProvidedMoments.find(part, () -> List.of(panel.withOrder(Panel.MAX_ORDER)), setting)
                .map(provided -> chebyshevMoments(provided, panel.order(), Points.of((lower + upper) / 2)));
    }

    private static double[] chebyshevMoments(ProvidedMoments provided, int count, Points anyTarget) {
        LinearOperator operator = provided.moments(JacobiWeight.CHEBYSHEV, count, anyTarget, new double[] {1});
        double[] moments = new double[count];
        for (int k = 0; k < count; k++) {
            double[] coefficients = new double[count];
            coefficients[k] = Math.sqrt(k == 0 ? Math.PI : Math.PI / 2);
            moments[k] = operator.apply(coefficients)[0];
        }
        return moments;
    }
}
