import org.jspecify.annotations.NullMarked;

/** The kernels sin(omega*x) and cos(omega*x) and their moments. */
@NullMarked
module io.fredholm.kernels.oscillatory {
    requires io.fredholm.core;
}
