import org.jspecify.annotations.NullMarked;

/** The kernel abs(x-y)^mu and its moments. */
@NullMarked
module io.fredholm.kernels.weaksingular {
    requires transitive io.fredholm.core;
    requires org.apache.commons.numbers.gamma;

    exports io.fredholm.kernels.weaksingular;

    provides io.fredholm.core.spi.KernelFamily with
            io.fredholm.kernels.weaksingular.plugin.PowerFamily;
    provides io.fredholm.core.spi.MomentProvider with
            io.fredholm.kernels.weaksingular.plugin.PowerMoments;
}
