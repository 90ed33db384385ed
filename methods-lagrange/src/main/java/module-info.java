import org.jspecify.annotations.NullMarked;

/** The Lagrange operator and method. */
@NullMarked
module io.fredholm.methods.lagrange {
    requires transitive io.fredholm.core;

    exports io.fredholm.methods.lagrange;

    provides io.fredholm.core.spi.ProjectionMethod with
            io.fredholm.methods.lagrange.LagrangeMethod;
}
