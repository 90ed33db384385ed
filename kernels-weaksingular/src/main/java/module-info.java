import org.jspecify.annotations.NullMarked;

/** The kernel abs(x-y)^mu and its moments. */
@NullMarked
module io.fredholm.kernels.weaksingular {
    requires io.fredholm.core;
}
