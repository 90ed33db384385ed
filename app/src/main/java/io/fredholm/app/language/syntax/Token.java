package io.fredholm.app.language.syntax;

/**
 * A number, a name or a symbol, in its one canonical spelling.
 *
 * @param spaced whether white space stands before it
 */
record Token(Kind kind, String text, Span span, boolean spaced) {
    enum Kind {
        NUMBER,
        NAME,
        SYMBOL,
        END
    }

    boolean is(String symbol) {
        return kind == Kind.SYMBOL && text.equals(symbol);
    }

    boolean isName() {
        return kind == Kind.NAME;
    }

    boolean isName(String name) {
        return kind == Kind.NAME && text.equals(name);
    }

    boolean isNumber() {
        return kind == Kind.NUMBER;
    }

    boolean isEnd() {
        return kind == Kind.END;
    }

    /** Returns whether this can open a list of arguments. */
    boolean opensArguments() {
        return is("(") || is("[");
    }

    boolean opens() {
        return opensArguments() || is("{");
    }

    boolean closes() {
        return is(")") || is("]") || is("}");
    }

    boolean isPunctuation() {
        return is(",") || is(";") || is(".");
    }

    boolean isInequality() {
        return is("<") || is("<=") || is(">") || is(">=");
    }
}
