package io.fredholm.app.language.syntax;

import io.fredholm.core.InvalidInputException;

/** A fault at some place in a formula. Its message is the reason, then the formula with carets under the place. */
public final class FormulaException extends InvalidInputException {
    private static final long serialVersionUID = 1;
    private static final int WIDTH = 116;

    private final String reason;
    private final String source;
    private final int from;
    private final int to;

    FormulaException(String reason, Span span) {
        super(reason + picture(span));
        this.reason = reason;
        this.source = span.source();
        this.from = span.from();
        this.to = span.to();
    }

    /** Returns the cause and the remedy on one line, without the picture. */
    public String reason() {
        return reason;
    }

    /** Returns the place. */
    public Span span() {
        return new Span(source, from, to);
    }

    private static String picture(Span span) {
        String source = span.source();
        if (source.isBlank()) {
            return "";
        }
        int start = Math.max(0, Math.min(span.from() - WIDTH / 4, source.length() - WIDTH));
        int end = Math.min(source.length(), start + WIDTH);
        String before = (start > 0 ? "... " : "") + source.substring(start, span.from());
        String marked = source.substring(span.from(), Math.min(end, span.to()));
        String after = source.substring(Math.min(end, span.to()), end) + (end < source.length() ? " ..." : "");
        String line = (before + marked + after).replaceAll("[\\p{Cc}\\p{Cf}\\p{Z}]", " ");
        return "\n  " + line + "\n  " + " ".repeat(columns(before)) + "^".repeat(Math.max(1, columns(marked)));
    }

    private static int columns(String text) {
        return text.codePointCount(0, text.length());
    }
}
