package io.fredholm.core.operator;

import io.fredholm.core.JacobiWeight;
import io.fredholm.core.Points;
import io.fredholm.core.compute.LinearOperator;
import io.fredholm.core.quadrature.Panel;
import java.util.List;
import java.util.Optional;

/** One integral of an equation as an operator: by a plugin's moments where one serves it, by quadrature otherwise. */
final class IntegralOperator {
    final Term term;
    final Front front;
    final TermQuadrature quadrature;
    private final Lazy<Optional<ProvidedMoments>> provided;

    IntegralOperator(Term term, Front front, QuadratureSetting setting) {
        this.term = term;
        this.front = front;
        quadrature = new TermQuadrature(term, front::values, setting);
        provided = new Lazy<>(
                () -> ProvidedMoments.find(term, () -> setting.data().get().panels(), setting));
    }

    /** Returns whether its moments take O(n) memory and no samples of the kernel at each pair of points. */
    boolean hasFastMoments() {
        return term.hasRankOne() || provided.get().isPresent();
    }

    LinearOperator moments(JacobiWeight basis, int count, Points targets) {
        Points points = front.adjusted(targets);
        double[] fronts = front.values(points);
        Optional<ProvidedMoments> plugin = provided.get();
        return plugin.isPresent()
                ? plugin.get().moments(basis, count, points, fronts)
                : quadrature.moments(basis, count, points, fronts);
    }

    void addRows(List<Panel> panels, Points targets, double[][] rows) {
        Points points = front.adjusted(targets);
        quadrature.addRows(panels, points, front.values(points), rows);
    }
}
