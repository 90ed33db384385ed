module org.example.cosine {
    requires io.fredholm.core;

    provides io.fredholm.core.spi.ProjectionMethod with
            org.example.cosine.RaisedCosineMethod;
}
