import org.jspecify.annotations.NullMarked;

/** The Lagrange operator and method. */
@NullMarked
module io.fredholm.methods.lagrange {
    requires io.fredholm.core;
}
