package io.fredholm.methods.panel;

import io.fredholm.core.spi.Arguments;
import io.fredholm.core.spi.Discretization;
import io.fredholm.core.spi.Problem;
import io.fredholm.core.spi.ProjectionMethod;

/**
 * Collocation by piecewise polynomials at Gauss-Legendre nodes. Panels shrink geometrically toward a singular point,
 * and their orders fall as they do, so the error on a weakly singular problem falls like exp(-c sqrt(n)).
 */
public final class PanelMethod implements ProjectionMethod {
    /** The matrix is dense: this many unknowns take 290 MB. */
    static final int MAX_SIZE = 6000;

    /** Creates the method; {@link java.util.ServiceLoader} calls this. */
    public PanelMethod() {}

    @Override
    public String name() {
        return "panel";
    }

    @Override
    public String description() {
        return "piecewise-polynomial collocation on graded, adaptive panels";
    }

    @Override
    public Discretization discretize(Problem problem, Arguments arguments, int size) {
        return new PanelDiscretization(problem, FixedSizeMesh.of(problem, size), KnownBlocks.NONE);
    }

    @Override
    public Discretization start(Problem problem, Arguments arguments) {
        return new PanelDiscretization(problem, Mesh.following(problem), KnownBlocks.NONE);
    }

    @Override
    public Strength strength() {
        return Strength.ROUGH_SOLUTIONS;
    }

    @Override
    public boolean alwaysIterates() {
        return true;
    }

    @Override
    public int maxSize() {
        // A matrix and the one that it grew from must fit in the heap together, with room to spare.
        return (int) Math.min(MAX_SIZE, Math.sqrt(Runtime.getRuntime().maxMemory() / 32.0));
    }
}
