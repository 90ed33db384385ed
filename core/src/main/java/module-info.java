import org.jspecify.annotations.NullMarked;

/** Equations, the solver, the plugin interfaces and the numerics that plugins share. */
@NullMarked
module io.fredholm.core {
    requires transitive org.jspecify;
    requires ejml.core;
    requires ejml.ddense;
    requires hipparchus.core;
    requires org.apache.commons.numbers.gamma;

    exports io.fredholm.core;
    exports io.fredholm.core.compute;
    exports io.fredholm.core.conformance;
    exports io.fredholm.core.jacobi;
    exports io.fredholm.core.moments;
    exports io.fredholm.core.polynomial;
    exports io.fredholm.core.quadrature;
    exports io.fredholm.core.solver;
    exports io.fredholm.core.spi;

    uses io.fredholm.core.spi.KernelFamily;
    uses io.fredholm.core.spi.MomentProvider;
    uses io.fredholm.core.spi.ProjectionMethod;
}
