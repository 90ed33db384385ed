package io.fredholm.core.conformance;

/**
 * The result of one check of one plugin.
 *
 * @param check what was checked, in a word
 * @param outcome how it ended
 * @param detail what was tried, or what went wrong
 */
public record Finding(String check, Outcome outcome, String detail) {
    /** How a check ended. */
    public enum Outcome {
        /** The plugin kept its contract in every case that was tried. */
        PASSED,
        /** The plugin broke its contract. */
        FAILED,
        /** There was no case to try, as for a provider that serves none of the sample kernels. */
        UNTESTED
    }
}
