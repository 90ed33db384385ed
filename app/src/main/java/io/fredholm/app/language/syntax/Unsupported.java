package io.fredholm.app.language.syntax;

/** The refusals that more than one stage of reading can come to. */
public final class Unsupported {
    /** For a prime, d/dx, diff and their like. */
    public static final String DERIVATIVE = "derivatives are not supported: integrate an integro-differential equation"
            + " to remove the derivative of the unknown, and write out any other";

    /** For the unknown under two integral signs. */
    public static final String DOUBLE_INTEGRAL =
            "double integrals are not supported: reduce the equation to single integrals over one interval";

    /** For an unknown that stands only under the integral sign. */
    public static final String FIRST_KIND = "this is an equation of the first kind, and only the second kind is"
            + " supported: the unknown must also stand outside the integral, at the free variable itself";

    /** For several equations or several unknowns. */
    public static final String SYSTEM = "systems of equations are not supported: give one equation in one unknown";

    /** For the imaginary unit. */
    public static final String COMPLEX = "complex numbers are not supported: the equation must be real";

    /** For a sum or product over an index. */
    public static final String SERIES = "sums and products over an index are not supported: write out the terms";

    private Unsupported() {}

    /** Returns the refusal, or else that of a decimal comma if the span has a comma between two digits. */
    public static FormulaException orDecimalComma(Span span, String reason) {
        String source = span.source();
        for (int i = Math.max(1, span.from()); i < Math.min(span.to(), source.length() - 1); i++) {
            boolean comma = source.charAt(i) == ',' && Character.isDigit(source.charAt(i + 1));
            if ((comma || source.startsWith(",}", i)) && "0123456789{".indexOf(source.charAt(i - 1)) >= 0) {
                return span.error(reason + "; if a comma here is a decimal comma, write a point, as in 0.5");
            }
        }
        return span.error(reason);
    }
}
