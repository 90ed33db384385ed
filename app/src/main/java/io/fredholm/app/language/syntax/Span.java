package io.fredholm.app.language.syntax;

/**
 * A stretch of typed text.
 *
 * @param source the whole text
 * @param from the index of the first character
 * @param to the index after the last character
 */
public record Span(String source, int from, int to) {
    /** Returns the span of a whole text. */
    public static Span of(String source) {
        return new Span(source, 0, source.length());
    }

    /** Returns the shortest span that holds both. */
    public Span through(Span other) {
        return new Span(source, Math.min(from, other.from), Math.max(to, other.to));
    }

    /** Returns the characters, shortened in the middle if they are too many to quote. */
    public String text() {
        String text = source.substring(from, to).replaceAll("[\\s\\p{Cc}]+", " ");
        return text.length() <= 70 ? text : text.substring(0, 40) + " ... " + text.substring(text.length() - 20);
    }

    /** Returns the refusal that points here. */
    public FormulaException error(String reason) {
        return new FormulaException(reason, this);
    }
}
