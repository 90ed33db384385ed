package io.fredholm.core.jacobi;

/**
 * The discrete Fourier transform X_j = sum_k x_k exp(-2 pi i j k / n) for n a power of two, in place. The spectrum is
 * kept in bit-reversed order, which a convolution never needs to undo.
 */
final class FourierTransform {
    private final int size;
    private final double[] cosines;
    private final double[] sines;

    FourierTransform(int size) {
        this.size = size;
        cosines = new double[size / 2];
        sines = new double[size / 2];
        int quarter = size / 4;
        for (int k = 0; k < cosines.length; k++) {
            sines[k] = k <= quarter ? Math.sin(2 * Math.PI * k / size) : sines[2 * quarter - k];
        }
        for (int k = 0; k < cosines.length; k++) {
            cosines[k] = k == 0 ? 1 : k <= quarter ? sines[quarter - k] : -sines[k - quarter];
        }
    }

    int size() {
        return size;
    }

    /** Returns the index at which {@link #forward} leaves X_j. */
    int place(int j) {
        return Integer.reverse(j) >>> (Integer.numberOfLeadingZeros(size) + 1);
    }

    void forward(double[] real, double[] imaginary) {
        for (int half = size / 2, stride = 1; half >= 1; half /= 2, stride *= 2) {
            for (int start = 0; start < size; start += 2 * half) {
                for (int i = start, k = 0; i < start + half; i++, k += stride) {
                    double re = real[i] - real[i + half];
                    double im = imaginary[i] - imaginary[i + half];
                    real[i] += real[i + half];
                    imaginary[i] += imaginary[i + half];
                    real[i + half] = Math.fma(re, cosines[k], im * sines[k]);
                    imaginary[i + half] = Math.fma(im, cosines[k], -re * sines[k]);
                }
            }
        }
    }

    /** Undoes {@link #forward}, but for a factor of n. */
    void backward(double[] real, double[] imaginary) {
        for (int half = 1, stride = size / 2; half < size; half *= 2, stride /= 2) {
            for (int start = 0; start < size; start += 2 * half) {
                for (int i = start, k = 0; i < start + half; i++, k += stride) {
                    double re = Math.fma(real[i + half], cosines[k], -imaginary[i + half] * sines[k]);
                    double im = Math.fma(imaginary[i + half], cosines[k], real[i + half] * sines[k]);
                    real[i + half] = real[i] - re;
                    imaginary[i + half] = imaginary[i] - im;
                    real[i] += re;
                    imaginary[i] += im;
                }
            }
        }
    }
}
