package io.fredholm.app.language.syntax;

/** Judges a product that was typed without its sign: refuses one with two readings, and notes a doubtful one. */
final class Juxtaposition {
    private final Cursor cursor;
    private final Operands operands;

    Juxtaposition(Cursor cursor, Operands operands) {
        this.cursor = cursor;
        this.operands = operands;
    }

    /**
     * Checks the factor that comes next.
     *
     * @param product all the factors so far
     * @param last the last of them
     * @param divided whether the last is a divisor
     */
    void check(Node product, Node last, boolean divided) {
        Token next = cursor.peek();
        Span span = product.span().through(next.span());
        if (next.isNumber() && cursor.previous().isNumber() && !last.isCall("^") && !last.isCall("/")) {
            throw last.span().through(next.span()).error("an operator is missing between these two numbers");
        }
        if (next.is("(") && next.spaced() && cursor.remarkComesNext()) {
            throw next.span()
                    .error("this bracket is ambiguous: put a comma before it if it numbers the equation or gives"
                            + " a range, and * if it is a factor");
        }
        if (cursor.position() == 3
                && cursor.previous().is(")")
                && cursor.peek(-2).isNumber()
                && next.spaced()
                && cursor.remains("=")) {
            throw last.span().error("this is ambiguous: remove it if it numbers the equation, or write * after it");
        }
        if (next.is("[") && cursor.peek(1).isNumber() && cursor.peek(2).is("]")) {
            throw span.error("an index in square brackets is not supported: write the element itself");
        }
        if (last.kind() == Node.Kind.NUMBER && numericFractionComesNext()) {
            throw span.error("this is ambiguous: write + or * before the fraction");
        }
        if (next.is("|") && (cursor.peek(1).is("+") || cursor.peek(1).is("-")) && hasBars(product)) {
            throw span.error("these bars are ambiguous: write abs(...)");
        }
        boolean joinedLetters = next.isName() && cursor.previous().isName();
        if (isPower(last, joinedLetters)
                && !next.spaced()
                && (!cursor.isLatex() || cursor.peek(-2).is("-"))
                && !cursor.previous().closes()) {
            throw span.error("the extent of this exponent is ambiguous: put it in brackets, as in e^(2x) or (e^2)x");
        }
        if (divided && !operands.integralComesNext()) {
            checkQuotient(product, next, span);
        }
    }

    private static boolean hasBars(Node product) {
        return product.span().text().contains("|");
    }

    private boolean numericFractionComesNext() {
        boolean braced = cursor.peek(2).isNumber()
                && cursor.peek(3).is("}")
                && cursor.peek(5).isNumber()
                && cursor.peek(6).is("}");
        boolean bare = cursor.peek(1).isNumber()
                && (cursor.peek(1).text().length() > 1 || cursor.peek(2).isNumber());
        return cursor.peek().is("⁄") && cursor.previous().isNumber() && (braced || bare);
    }

    /** Recognises a power of e, or of any base. */
    private static boolean isPower(Node factor, boolean anyBase) {
        if (factor.isCall("negate")) {
            return isPower(factor.child(0), anyBase);
        }
        return factor.isCall("^") && (anyBase || factor.child(0).name().equalsIgnoreCase("e"));
    }

    /** In a/b c, is c above or below the line? Mathematica says above; people who write 1/2pi mean below. */
    private void checkQuotient(Node quotient, Token next, Span span) {
        if (cursor.isMathematica() && next.spaced()) {
            return;
        }
        boolean closed = cursor.previous().closes() || cursor.previous().is("|");
        boolean plainFactor = next.isNumber() || (next.isName() && !operands.callComesNext());
        if (closed ? next.opens() && !next.spaced() : plainFactor || !next.spaced()) {
            throw span.error("this quotient is ambiguous: write a/(b*c) or (a/b)*c in place of a/b c");
        }
        cursor.note("what follows " + quotient.span().text() + " multiplies the quotient, not its denominator");
    }
}
