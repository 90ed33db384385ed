module org.example.screened {
    requires io.fredholm.core;

    provides io.fredholm.core.spi.KernelFamily with
            org.example.screened.ScreenedFamily;
    provides io.fredholm.core.spi.MomentProvider with
            org.example.screened.ScreenedMoments;
}
