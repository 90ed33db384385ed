package org.example.cosine;

import io.fredholm.core.conformance.Conformance;
import org.junit.jupiter.api.Test;

class RaisedCosineTest {
    @Test
    void conforms() {
        Conformance.verify(new RaisedCosineMethod());
    }
}
