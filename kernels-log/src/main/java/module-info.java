import org.jspecify.annotations.NullMarked;

/** The kernel log(abs(x-y)) and its moments. */
@NullMarked
module io.fredholm.kernels.log {
    requires transitive io.fredholm.core;
    requires org.apache.commons.numbers.gamma;

    exports io.fredholm.kernels.log;

    provides io.fredholm.core.spi.KernelFamily with
            io.fredholm.kernels.log.plugin.LogFamily;
    provides io.fredholm.core.spi.MomentProvider with
            io.fredholm.kernels.log.plugin.LogMoments;
}
