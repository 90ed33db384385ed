package io.fredholm.core.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.hessenberg.HessenbergSimilarDecomposition_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.hipparchus.complex.Complex;

/**
 * The eigenvalues of a small real matrix with a norm near 1, and its eigenvectors by inverse iteration on the
 * Hessenberg form, complex ones included.
 */
final class HessenbergEigen {
    private final int size;
    private final DMatrixRMaj hessenberg;
    private final DMatrixRMaj rotation;
    private final SplittableRandom random = new SplittableRandom(1903);

    /** An eigenvector of length 1, and the condition number of its eigenvalue. */
    record Eigenvector(ComplexVector vector, double condition) {}

    HessenbergEigen(DMatrixRMaj matrix) {
        size = matrix.numRows;
        HessenbergSimilarDecomposition_DDRM reduction = new HessenbergSimilarDecomposition_DDRM(size);
        reduction.decompose(matrix);
        hessenberg = reduction.getH(null);
        rotation = reduction.getQ(null);
    }

    /** Returns all the eigenvalues, or none if the QR iteration fails. */
    List<Complex> eigenvalues() {
        EigenDecomposition_F64<DMatrixRMaj> qr = DecompositionFactory_DDRM.eig(size, false, false);
        List<Complex> values = new ArrayList<>();
        for (int i = qr.decompose(hessenberg.copy()) ? 0 : size; i < size; i++) {
            Complex_F64 value = qr.getEigenvalue(i);
            values.add(new Complex(value.real, value.imaginary));
        }
        return values;
    }

    /** Returns an eigenvector. Each call starts at random, so a multiple eigenvalue gives independent ones. */
    Eigenvector eigenvector(Complex value) {
        double[] start = new double[size];
        Arrays.setAll(start, i -> random.nextDouble(-1, 1));
        ComplexVector right = solve(value, ComplexVector.of(start), false);
        // Starting from the right vector makes the left one its partner in a multiple eigenvalue's space.
        ComplexVector left = solve(value, right.conjugate(), true);
        double real = Vectors.dot(left.real(), right.real()) - Vectors.dot(left.imaginary(), right.imaginary());
        double imaginary = Vectors.dot(left.real(), right.imaginary()) + Vectors.dot(left.imaginary(), right.real());
        ComplexVector polished = solve(value, left.conjugate(), false);
        return new Eigenvector(polished.map(this::rotate), 1 / Math.hypot(real, imaginary));
    }

    private double[] rotate(double[] vector) {
        double[] product = new double[size];
        for (int i = 0; i < size; i++) {
            product[i] = Vectors.dot(Arrays.copyOfRange(rotation.data, i * size, (i + 1) * size), vector);
        }
        return product;
    }

    /**
     * Solves (H - shift) x = b, or the transposed system, and scales x to length 1. The transpose with its rows and
     * columns reversed is of Hessenberg form too.
     */
    private ComplexVector solve(Complex shift, ComplexVector b, boolean transposed) {
        double[][] re = new double[size][size + 1];
        double[][] im = new double[size][size + 1];
        int last = size - 1;
        for (int i = 0; i < size; i++) {
            for (int j = Math.max(0, i - 1); j < size; j++) {
                re[i][j] = transposed ? hessenberg.unsafe_get(last - j, last - i) : hessenberg.unsafe_get(i, j);
            }
            re[i][i] -= shift.getReal();
            im[i][i] = -shift.getImaginary();
            re[i][size] = b.real()[transposed ? last - i : i];
            im[i][size] = b.imaginary()[transposed ? last - i : i];
        }
        eliminate(re, im);
        double[] xRe = new double[size];
        double[] xIm = new double[size];
        for (int i = last; i >= 0; i--) {
            Complex x = new Complex(re[i][size], im[i][size]).divide(new Complex(re[i][i], im[i][i]));
            xRe[transposed ? last - i : i] = x.getReal();
            xIm[transposed ? last - i : i] = x.getImaginary();
            for (int k = 0; k < i; k++) {
                re[k][size] -= re[k][i] * x.getReal() - im[k][i] * x.getImaginary();
                im[k][size] -= re[k][i] * x.getImaginary() + im[k][i] * x.getReal();
            }
        }
        ComplexVector x = new ComplexVector(xRe, xIm);
        ComplexVector scaled = x.times(new Complex(1 / Vectors.max(x.moduli())));
        return scaled.times(new Complex(1 / scaled.length()));
    }

    private void eliminate(double[][] re, double[][] im) {
        for (int i = 0; i < size; i++) {
            int next = i + 1;
            if (next < size && Math.abs(re[next][i]) > Math.hypot(re[i][i], im[i][i])) {
                swap(re, i);
                swap(im, i);
            }
            if (Math.hypot(re[i][i], im[i][i]) < 1e-16) {
                re[i][i] = 1e-16;
            }
            if (next < size) {
                Complex factor = new Complex(re[next][i], im[next][i]).divide(new Complex(re[i][i], im[i][i]));
                for (int j = next; j <= size; j++) {
                    re[next][j] -= factor.getReal() * re[i][j] - factor.getImaginary() * im[i][j];
                    im[next][j] -= factor.getReal() * im[i][j] + factor.getImaginary() * re[i][j];
                }
            }
        }
    }

    private static void swap(double[][] rows, int i) {
        double[] row = rows[i];
        rows[i] = rows[i + 1];
        rows[i + 1] = row;
    }
}
