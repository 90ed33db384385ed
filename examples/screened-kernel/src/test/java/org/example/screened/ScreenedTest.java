package org.example.screened;

import io.fredholm.core.conformance.Conformance;
import org.junit.jupiter.api.Test;

class ScreenedTest {
    @Test
    void conforms() {
        Conformance.verify(new ScreenedFamily(), new ScreenedMoments());
    }

    @Test
    void conformsAtTheHighestRateServed() {
        Conformance.verifyKernel(new ScreenedKernel(Convolution.MAX_RATE, 0), new ScreenedMoments());
        Conformance.verifyKernel(new ScreenedKernel(Convolution.MAX_RATE, 2), new ScreenedMoments());
    }
}
