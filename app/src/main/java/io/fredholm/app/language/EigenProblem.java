package io.fredholm.app.language;

import io.fredholm.app.language.analysis.EigenvalueForm;

/** An eigenvalue problem, brought to the solver's form K f = lambda c f. */
public final class EigenProblem {
    /**
     * An eigenvalue as the user wrote it.
     *
     * @param real its real part
     * @param imaginary its imaginary part; its sign may be the opposite of lambda's
     * @param errorEstimate its absolute error
     */
    public record Eigenvalue(double real, double imaginary, double errorEstimate) {}

    private final String name;
    private final EigenvalueForm form;
    private final BoundEquation bound;

    EigenProblem(String name, EigenvalueForm form, BoundEquation bound) {
        this.name = name;
        this.form = form;
        this.bound = bound;
    }

    /** Returns the name of the eigenvalue. */
    public String name() {
        return name;
    }

    /** Returns the equation whose eigenvalues lambda the solver is to find. */
    public BoundEquation bound() {
        return bound;
    }

    /** Returns the user's eigenvalue for the solver's lambda and its error. */
    public Eigenvalue asWritten(double real, double imaginary, double errorEstimate) {
        if (form.power() == 1) {
            return unscaled(real, imaginary, errorEstimate);
        }
        double root = 1 / form.power();
        double modulus = Math.hypot(real, imaginary);
        double size = Math.pow(modulus, root);
        // In half turns, so that a result on an axis has no stray part across it.
        double turns = Math.atan2(imaginary + 0.0, real) / Math.PI * root;
        double cosine = Math.abs(turns) % 1 == 0.5 ? 0 : Math.cos(Math.PI * turns);
        double sine = turns % 1 == 0 ? 0 : Math.sin(Math.PI * turns);
        double error = errorEstimate < modulus
                ? size * Math.abs(Math.expm1(root * Math.log1p(-errorEstimate / modulus))) + Math.ulp(size)
                : Double.POSITIVE_INFINITY;
        return unscaled(size * cosine, size * sine, error);
    }

    private Eigenvalue unscaled(double real, double imaginary, double error) {
        double slope = form.slope();
        return new Eigenvalue((real - form.shift()) / slope + 0.0, imaginary / slope + 0.0, error / Math.abs(slope));
    }
}
