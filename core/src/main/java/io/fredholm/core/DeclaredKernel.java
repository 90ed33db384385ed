package io.fredholm.core;

/** A kernel's values, with a roughness declared apart from them. */
record DeclaredKernel(Kernel kernel, Roughness roughness) implements Kernel {
    @Override
    public double value(double x, double y, double difference) {
        return kernel.value(x, y, difference);
    }

    @Override
    public void values(double[] x, double y, double[] differences, int count, double[] values) {
        kernel.values(x, y, differences, count, values);
    }
}
