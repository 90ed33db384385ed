import org.jspecify.annotations.NullMarked;

/** The kernel log(abs(x-y)) and its moments. */
@NullMarked
module io.fredholm.kernels.log {
    requires io.fredholm.core;
}
