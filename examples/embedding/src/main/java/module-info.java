module org.example.embedding {
    requires io.fredholm.core;
    requires io.fredholm.kernels.weaksingular;
}
