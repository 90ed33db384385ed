package io.fredholm.core.linear;

import java.util.function.UnaryOperator;
import org.hipparchus.complex.Complex;

/**
 * A complex vector, as two real ones.
 *
 * @param real the real parts
 * @param imaginary the imaginary parts
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
public record ComplexVector(double[] real, double[] imaginary) {
    /** Returns a real vector. */
    public static ComplexVector of(double[] real) {
        return new ComplexVector(real, new double[real.length]);
    }

    /** Returns the image under a real linear map. */
    public ComplexVector map(UnaryOperator<double[]> operator) {
        double[] image = operator.apply(real);
        return isReal() ? of(image) : new ComplexVector(image, operator.apply(imaginary));
    }

    /** Returns whether every imaginary part is zero. */
    public boolean isReal() {
        return Vectors.max(imaginary) == 0;
    }

    /** Returns the product with a number. */
    public ComplexVector times(Complex factor) {
        double[] newReal = Vectors.scaled(factor.getReal(), real);
        double[] newImaginary = Vectors.scaled(factor.getReal(), imaginary);
        if (factor.getImaginary() != 0) {
            Vectors.addMultiple(-factor.getImaginary(), imaginary, newReal);
            Vectors.addMultiple(factor.getImaginary(), real, newImaginary);
        }
        return new ComplexVector(newReal, newImaginary);
    }

    /** Returns the difference. */
    public ComplexVector minus(ComplexVector other) {
        return new ComplexVector(Vectors.difference(real, other.real), Vectors.difference(imaginary, other.imaginary));
    }

    /** Returns the complex conjugate. */
    public ComplexVector conjugate() {
        return new ComplexVector(real, Vectors.scaled(-1, imaginary));
    }

    /** Returns the modulus of each entry. */
    public double[] moduli() {
        double[] moduli = new double[real.length];
        for (int i = 0; i < moduli.length; i++) {
            moduli[i] = imaginary[i] == 0 ? Math.abs(real[i]) : Math.hypot(real[i], imaginary[i]);
        }
        return moduli;
    }

    /** Returns the Euclidean length. */
    public double length() {
        return Math.sqrt(Vectors.dot(real, real) + Vectors.dot(imaginary, imaginary));
    }
}
