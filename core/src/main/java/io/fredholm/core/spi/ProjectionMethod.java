package io.fredholm.core.spi;

import java.util.List;

/**
 * A plugin that turns an equation into a discrete system. Solving to a tolerance, error estimates, the iterated
 * solution, the test for uniqueness and eigenvalues are built on that by the solver.
 */
public interface ProjectionMethod extends Plugin {
    /** What a method is best at. The automatic choice goes by it. */
    enum Strength {
        /** Nothing declared: the method is chosen only by name, or when no other is installed. */
        NONE,
        /** The fastest where the solution is smooth. It is tried first, and left if it converges slowly. */
        SMOOTH_SOLUTIONS,
        /** It starts from {@link Problem#dataPanels}, and adapts to singularities and layers. */
        ROUGH_SOLUTIONS
    }

    /** Returns the discrete system with this many unknowns. */
    Discretization discretize(Problem problem, Arguments arguments, int size);

    /** Returns the coarse system from which a solve to a tolerance starts. */
    default Discretization start(Problem problem, Arguments arguments) {
        return discretize(problem, arguments, 16);
    }

    /** Returns the parameters. */
    default List<Parameter> parameters() {
        return List.of();
    }

    /** Returns a warning for each condition of the method's convergence theory that the problem breaks. */
    default List<String> warnings(Problem problem, Arguments arguments) {
        return List.of();
    }

    /** Returns what the method is best at. */
    default Strength strength() {
        return Strength.NONE;
    }

    /** Returns whether the method's answer is always the iterated solution g + K f_n, and never f_n itself. */
    default boolean alwaysIterates() {
        return false;
    }

    /** Returns the largest number of unknowns that the method accepts. */
    default int maxSize() {
        return 1 << 17;
    }
}
