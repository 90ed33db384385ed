import org.jspecify.annotations.NullMarked;

/** The de la Vallée Poussin operator and method. */
@NullMarked
module io.fredholm.methods.vp {
    requires io.fredholm.core;
}
