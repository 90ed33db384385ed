import org.jspecify.annotations.NullMarked;

/** The kernels sin(omega*x) and cos(omega*x) and their moments. */
@NullMarked
module io.fredholm.kernels.oscillatory {
    requires transitive io.fredholm.core;
    requires hipparchus.core;
    requires org.apache.commons.numbers.gamma;

    exports io.fredholm.kernels.oscillatory;

    provides io.fredholm.core.spi.KernelFamily with
            io.fredholm.kernels.oscillatory.plugin.SineFamily,
            io.fredholm.kernels.oscillatory.plugin.CosineFamily;
    provides io.fredholm.core.spi.MomentProvider with
            io.fredholm.kernels.oscillatory.plugin.OscillatoryMoments;
}
