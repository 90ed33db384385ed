package io.fredholm.app.language;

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

    EigenProblem() {}

    /** Returns the name of the eigenvalue. */
    public String name() {
        return java.util.Objects.requireNonNull(null, "not built yet");
    }

    /** Returns the equation whose eigenvalues lambda the solver is to find. */
    public BoundEquation bound() {
        return java.util.Objects.requireNonNull(null, "not built yet");
    }

    /** Returns the user's eigenvalue for the solver's lambda and its error. */
    public Eigenvalue asWritten(double real, double imaginary, double errorEstimate) {
        return java.util.Objects.requireNonNull(null, "not built yet");
    }
}
