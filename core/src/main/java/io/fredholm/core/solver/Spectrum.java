package io.fredholm.core.solver;

import java.util.List;

/** The leading eigenvalues of an integral operator. It is immutable and thread-safe. The solver implements it. */
public interface Spectrum {
    /**
     * Returns the eigenpairs by falling modulus, each as often as its multiplicity; of a complex pair, the one with the
     * positive imaginary part first. There are fewer than were asked for if the rest cannot be told from zero.
     */
    List<Eigenpair> eigenpairs();

    /** Returns whether every estimate is within the tolerance times the largest modulus. */
    boolean converged();

    /** Returns the method with the settings in force. */
    String method();

    /** Returns the number of unknowns. */
    int size();

    /** Returns what the user should know. */
    List<String> warnings();
}
