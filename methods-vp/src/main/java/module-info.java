import org.jspecify.annotations.NullMarked;

/** The de la Vallée Poussin operator and method. */
@NullMarked
module io.fredholm.methods.vp {
    requires transitive io.fredholm.core;

    exports io.fredholm.methods.vp;

    provides io.fredholm.core.spi.ProjectionMethod with
            io.fredholm.methods.vp.VpMethod;
}
