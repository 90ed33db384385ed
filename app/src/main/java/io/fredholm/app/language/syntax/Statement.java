package io.fredholm.app.language.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A parsed equation.
 *
 * @param left the left side
 * @param right the right side
 * @param range the range that follows the equation, as in {@code , 0 <= x <= 1}
 * @param notes the readings that the user should know about
 */
public record Statement(Node left, Node right, @Nullable Range range, List<String> notes) {
    /**
     * The range of a variable.
     *
     * @param variable its name
     * @param ends both ends, or none if the range is open to one side
     */
    public record Range(Node variable, List<Node> ends) {}

    /** Parses a text that is one equation. */
    public static Statement parse(String text, Vocabulary vocabulary) {
        Cursor cursor = new Cursor(text, vocabulary);
        if (cursor.peek().isEnd()) {
            throw Span.of(text).error("the equation is empty: write one such as f(x) = 1 + int(x*t*f(t), t, 0, 1)");
        }
        Parser parser = new Parser(cursor);
        skipLabel(cursor);
        List<Node> sides = sides(cursor, parser);
        Range range = ending(cursor, parser);
        return new Statement(sides.get(0), sides.get(1), range, cursor.notes());
    }

    /** Returns the span of both sides. */
    public Span span() {
        return left.span().through(right.span());
    }

    /** Skips the "eq :=" or "eqn =" that stores an equation in another system. */
    private static void skipLabel(Cursor cursor) {
        boolean stores = cursor.peek(1).is("=")
                && (cursor.remains("==") || cursor.peek(2).isName("Eq"));
        if (cursor.peek().isName() && (stores || cursor.peek(1).is(":="))) {
            cursor.next();
            cursor.next();
        }
    }

    private static List<Node> sides(Cursor cursor, Parser parser) {
        Node left = side(parser);
        if (cursor.accept("=") || cursor.accept("==") || cursor.accept(":=")) {
            return List.of(left, side(parser));
        }
        if (left.isCall("Eq") && left.children().size() == 2) {
            return left.children();
        }
        if (left.isCall("=") || left.isCall("==")) {
            return left.children();
        }
        if (left.kind() == Node.Kind.LIST && cursor.peek().isEnd()) {
            throw left.span().error(Unsupported.SYSTEM);
        }
        throw cursor.peek().closes()
                ? unopened(cursor)
                : cursor.unexpected("an equation needs = between its two sides");
    }

    private static Node side(Parser parser) {
        Node side = parser.expression();
        boolean bracketed =
                side.isCondition() && side.span().from() < side.child(0).span().from();
        if (side.isCondition() && !side.isCall("==") && !bracketed) {
            throw side.span()
                    .error("a side of an equation cannot be a comparison: put a comma before the range of the"
                            + " variable, or brackets around a condition");
        }
        return side;
    }

    /** Reads what may follow the equation: punctuation, the range of the variable, the equation's number. */
    private static @Nullable Range ending(Cursor cursor, Parser parser) {
        if (cursor.peek().is(",")
                && cursor.peek(1).isNumber()
                && cursor.previous().isNumber()
                && !cursor.peek(1).spaced()) {
            throw cursor.unexpected("expected an operator");
        }
        boolean separated = skipPunctuation(cursor);
        if (cursor.remains("=") || cursor.remains("==")) {
            throw separated || cursor.peek().isName("and")
                    ? cursor.peek().span().error(Unsupported.SYSTEM)
                    : cursor.unexpected("an equation has one =; " + Unsupported.SYSTEM + ". Expected its end");
        }
        Range range = separated && !cursor.peek().isEnd() ? range(cursor, parser) : null;
        skipPunctuation(cursor);
        if (!cursor.peek().isEnd()) {
            throw cursor.peek().closes() ? unopened(cursor) : cursor.unexpected("expected an operator");
        }
        return range;
    }

    private static boolean skipPunctuation(Cursor cursor) {
        boolean skipped = false;
        while (cursor.accept(",")
                || cursor.accept(";")
                || cursor.accept(".")
                || cursor.accept(":")
                || cursor.acceptWord("for")) {
            skipped = true;
        }
        if (skipped
                && cursor.peek().is("(")
                && cursor.peek(1).isNumber()
                && cursor.peek(2).is(")")) {
            cursor.next();
            cursor.next();
            cursor.next();
            if (cursor.peek().isPunctuation()) {
                cursor.next();
            }
        }
        return skipped;
    }

    private static Range range(Cursor cursor, Parser parser) {
        Token start = cursor.peek();
        if (start.isName() && (cursor.peek(1).is("∈") || cursor.peek(1).isName("in"))) {
            return membership(cursor, parser);
        }
        Node condition = parser.expression();
        if (condition.isCall("&&")) {
            Node first = ascending(condition.child(0));
            Node second = ascending(condition.child(1));
            for (Node below : List.of(first, second)) {
                Node above = below.equals(first) ? second : first;
                if (isAscending(below)
                        && isAscending(above)
                        && below.child(1).isName()
                        && above.child(0).isName()
                        && below.child(1).name().equals(above.child(0).name())) {
                    return new Range(below.child(1), List.of(below.child(0), above.child(1)));
                }
            }
        } else if (condition.isCondition()
                && (condition.child(0).isName() || condition.child(1).isName())
                && !condition.child(0).isCall("abs")) {
            return new Range(condition.child(condition.child(0).isName() ? 0 : 1), List.of());
        } else if (isAscending(condition)
                && condition.child(0).isCall("abs")
                && condition.child(0).children().size() == 1) {
            Node end = condition.child(1);
            return new Range(condition.child(0).child(0), List.of(Node.call("negate", end.span(), end), end));
        }
        throw cursor.since(start).error("only the range of the variable may follow the equation, as in 0 <= x <= 1");
    }

    private static Range membership(Cursor cursor, Parser parser) {
        Token variable = cursor.next();
        cursor.next();
        if (!cursor.accept("(")) {
            cursor.expect("[", "to open the interval");
        }
        Node lower = parser.expression();
        cursor.expect(",", "between the ends of the interval");
        Node upper = parser.expression();
        if (!cursor.accept(")")) {
            cursor.expect("]", "to close the interval");
        }
        return new Range(Node.name(variable.text(), variable.span()), List.of(lower, upper));
    }

    /** Turns a > b into b < a. */
    private static Node ascending(Node node) {
        return node.isCall(">") || node.isCall(">=") ? Node.binary("<", node.child(1), node.child(0)) : node;
    }

    private static boolean isAscending(Node node) {
        return node.isCall("<") || node.isCall("<=");
    }

    private static FormulaException unopened(Cursor cursor) {
        return cursor.peek().span().error("this bracket closes nothing: remove it, or add the one that opens it");
    }
}
