package io.fredholm.app.language.syntax;

import io.fredholm.app.language.syntax.Node.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Reads what stands between operators: numbers, names, brackets, fractions, roots, cases and integral signs. */
final class Operands {
    private static final Set<String> KEYWORDS = Set.of("else", "and", "or", "for", "in", "otherwise");
    private static final String OPENERS = "([{⟦⌊⌈|";
    private static final String CLOSERS = ")]}⟧⌋⌉|";

    private final Cursor cursor;
    private final Parser parser;
    private final Calls calls;

    Operands(Cursor cursor, Parser parser) {
        this.cursor = cursor;
        this.parser = parser;
        calls = new Calls(cursor, parser, this);
    }

    /** Returns whether the next token begins an operand; a bar is left to the caller. */
    boolean comesNext() {
        Token token = cursor.peek();
        if (token.isName("if")) {
            return !cursor.isLatex() && cursor.peek(1).opensArguments() && cursor.opensList(1);
        }
        return token.isName()
                ? !KEYWORDS.contains(token.text())
                : token.isNumber() || (!token.isEnd() && "([{⟦⌊⌈∫√∛⁄⎧".contains(token.text()));
    }

    boolean integralComesNext() {
        return cursor.peek().is("∫")
                || (cursor.peek().isName()
                        && BorrowedForms.isIntegral(cursor.peek().text()));
    }

    boolean callComesNext() {
        return calls.comesNext();
    }

    Node next() {
        Token token = cursor.peek();
        if (parser.atDifferential()) {
            return parser.differential();
        }
        refuseDerivative();
        if (token.isName() && calls.comesNext()) {
            return calls.next();
        }
        if (cursor.accept("⁄")) {
            return fraction(token);
        }
        if (cursor.accept("√") || cursor.accept("∛")) {
            return root(token);
        }
        if (token.is("{") && cursor.isLatex() && parser.awaitsDifferential()) {
            return texArgument(true);
        }
        if (cursor.accept("∫")) {
            return integral(token);
        }
        return cursor.accept("⎧") ? parser.enclosed(false, () -> cases(token)) : atom();
    }

    /** Recognises d/dx, df/dx, \frac{df}{dx} and Maple's D(f)(x). */
    private void refuseDerivative() {
        if (cursor.peek().isName("D")
                && cursor.peek(3).is(")")
                && cursor.applications(cursor.peek(2).text()) > 0) {
            throw cursor.peek().span().through(cursor.peek(3).span()).error(Unsupported.DERIVATIVE);
        }
        boolean fraction = cursor.peek().is("⁄") && cursor.peek(1).is("{");
        Token first = cursor.peek(fraction ? 2 : 0);
        if (!startsWithD(first) || parser.atDifferential()) {
            return;
        }
        for (int i = 1; i < 12 && !cursor.peek(i).is("+") && !cursor.peek(i).is("-"); i++) {
            if (fraction
                    ? cursor.peek(i).is("}") && cursor.peek(i + 1).is("{")
                    : cursor.peek(i).is("/")) {
                int below = i + (fraction ? 2 : 1);
                Token d = cursor.peek(below);
                if (startsWithD(d)
                        && (d.text().length() == 2 || cursor.peek(below + 1).isName())) {
                    throw cursor.peek().span().through(d.span()).error(Unsupported.DERIVATIVE);
                }
            }
        }
    }

    private boolean startsWithD(Token token) {
        String name = token.text();
        return token.isName()
                && name.startsWith("d")
                && name.length() <= 2
                && !cursor.vocabulary().isGiven(name);
    }

    /** Reads a number, a name without arguments, or something in brackets. */
    private Node atom() {
        Token token = cursor.peek();
        if (token.isNumber()) {
            if ((cursor.isLatex() || cursor.standsBare("e"))
                    && token.span().text().matches("(?!1e)\\d+e[-+]\\d")) {
                cursor.note(token.text() + " is read as a number with a power of ten; write * before Euler's e");
            }
            return Node.number(cursor.next().text(), token.span());
        }
        if (token.isName()) {
            boolean euler = token.isName("E")
                    && !cursor.vocabulary().isGiven("E")
                    && (cursor.isMathematica()
                            || (cursor.peek(1).is("^") && !cursor.peek(2).isNumber()));
            cursor.next();
            return Node.name(euler ? "e" : token.text(), token.span());
        }
        if (!opensGroup(token)) {
            throw cursor.unexpected("expected a number, a name or a bracket");
        }
        return group();
    }

    static boolean opensGroup(Token token) {
        return token.kind() == Token.Kind.SYMBOL && OPENERS.contains(token.text());
    }

    Node group() {
        Token open = cursor.peek();
        List<Node> items = items();
        Span span = cursor.since(open);
        if (open.opens()) {
            return items.size() == 1 ? items.get(0).at(span) : Node.of(Kind.LIST, "", items, span);
        }
        return Node.of(Kind.CALL, open.is("⌊") ? "floor" : open.is("⌈") ? "ceil" : "abs", items, span);
    }

    /** Reads a bracket and the items in it. */
    List<Node> items() {
        Token open = cursor.next();
        List<Node> items = new ArrayList<>();
        if (!cursor.peek().closes()) {
            do {
                items.add(parser.enclosed(open.is("|"), this::item));
            } while (cursor.accept(","));
        }
        close(open);
        return items;
    }

    private void close(Token open) {
        String closer = String.valueOf(CLOSERS.charAt(OPENERS.indexOf(open.text())));
        if (cursor.accept(closer)) {
            return;
        }
        String shown = closer.equals("⟧") ? "|" : closer;
        if (cursor.peek().isEnd() || cursor.peek().is("=")) {
            throw open.span().error("this bracket is never closed: a " + shown + " is missing");
        }
        throw cursor.unexpected("expected " + shown + " to close the bracket");
    }

    /** Reads a formula, or what only a function takes: {@code k=1}, {@code t=0..1}, {@code @(t) t^2}. */
    private Node item() {
        Token first = cursor.peek();
        boolean python = first.isName("lambda")
                && cursor.peek(1).isName()
                && cursor.peek(2).is(":");
        boolean bracketed =
                (first.is("@") || first.isName("function")) && cursor.peek(1).is("(");
        if (python || (bracketed && cursor.peek(2).isName() && cursor.peek(3).is(")"))) {
            Token variable = cursor.peek(python ? 1 : 2);
            for (int i = python ? 3 : 4; i > 0; i--) {
                cursor.next();
            }
            return Node.binary("->", Node.name(variable.text(), variable.span()), parser.expression());
        }
        Node node = range();
        if (cursor.accept("->")) {
            return Node.binary("->", node, parser.expression());
        }
        return cursor.accept("=") ? Node.binary("=", node, range()) : node;
    }

    private Node range() {
        Node node = parser.expression();
        return cursor.accept("..") ? Node.binary("..", node, parser.expression()) : node;
    }

    private Node fraction(Token sign) {
        Node numerator = texArgument(true);
        Node denominator = texArgument(false);
        return Node.call("/", cursor.since(sign), numerator, denominator);
    }

    private Node texArgument(boolean mayHoldDifferential) {
        Token token = cursor.peek();
        if (mayHoldDifferential && cursor.accept("{")) {
            Node content = parser.braced();
            close(token);
            return content;
        }
        return token.isNumber() ? Node.number(cursor.nextDigit().text(), token.span()) : atom();
    }

    private Node root(Token sign) {
        Node degree = cursor.isLatex() && cursor.peek().is("[") ? group() : null;
        boolean bare = !opensGroup(cursor.peek());
        Node radicand = bare && cursor.peek().isName() && calls.comesNext() ? calls.next() : atom();
        if (bare && !cursor.isLatex() && comesNext() && !cursor.peek().spaced() && !integralComesNext()) {
            throw cursor.since(sign).error("the extent of this root is ambiguous: put brackets after the root sign");
        }
        Span span = cursor.since(sign);
        return degree == null
                ? Node.call(sign.is("∛") ? "cbrt" : "sqrt", span, radicand)
                : Node.call("nthroot", span, radicand, degree);
    }

    private Node integral(Token sign) {
        Node lower = cursor.accept("_") ? limit() : null;
        Node upper = cursor.accept("^") ? limit() : null;
        if (lower == null && cursor.accept("_")) {
            lower = limit();
        }
        if (lower == null || upper == null) {
            throw cursor.since(sign).error("an integral needs both limits, as in \\int_0^1 or int(..., t, 0, 1)");
        }
        return parser.integrand(sign, lower, upper);
    }

    private Node limit() {
        Token first = cursor.peek();
        boolean negative = cursor.accept("-");
        Node limit = cursor.accept("⁄") ? fraction(first) : script();
        Token next = cursor.peek();
        boolean runsOn = cursor.isLatex()
                ? cursor.previous().isNumber() && (next.is("/") || next.isName("pi"))
                : !cursor.previous().closes() && (next.isName() || next.is("/") || next.is("+") || next.is("-"));
        if (runsOn && !next.spaced()) {
            throw first.span()
                    .through(next.span())
                    .error("this limit is ambiguous: put it in braces, or a space after it");
        }
        return negative ? Node.call("negate", cursor.since(first), limit) : limit.isCall("=") ? limit.child(1) : limit;
    }

    /** Reads what follows ^ or _. A number is taken whole, which is what people mean though not what TeX prints. */
    Node script() {
        Token token = cursor.peek();
        if (cursor.isLatex() && token.isNumber() && token.text().length() > 1) {
            cursor.note("all of " + token.text() + " is read as the exponent or limit; LaTeX would need braces");
        }
        return atom();
    }

    /** Reads the rows "value & condition" of LaTeX's cases. */
    private Node cases(Token begin) {
        List<Node> parts = new ArrayList<>();
        while (!cursor.accept("⎭")) {
            Node value = parser.sum();
            cursor.accept(",");
            cursor.expect("&", "between a value and its condition");
            if (cursor.acceptWord("otherwise") || cursor.acceptWord("else")) {
                parts.add(Node.name("true", cursor.previous().span()));
            } else {
                cursor.acceptWord("if");
                cursor.acceptWord("for");
                parts.add(item());
            }
            parts.add(value);
            while (cursor.peek().isPunctuation()) {
                cursor.next();
            }
        }
        return BorrowedForms.conditionals(parts, cursor.since(begin));
    }
}
