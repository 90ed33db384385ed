package io.fredholm.app.language.syntax;

import java.util.List;

/**
 * A node of the syntax tree.
 *
 * @param kind what it is
 * @param name the digits of a number, the name, the function or operator, or the variable of an integral
 * @param children the arguments; of an integral, the integrand and the two limits
 * @param span where it was typed
 * @param height the length of the longest path to a leaf
 */
public record Node(Kind kind, String name, List<Node> children, Span span, int height) {
    private static final int MAX_HEIGHT = 500;

    /** The kinds of node. */
    public enum Kind {
        NUMBER,
        NAME,
        /** A function or an operator with its arguments. */
        CALL,
        INTEGRAL,
        /** Items in brackets, which mean something only to certain functions. */
        LIST
    }

    static Node of(Kind kind, String name, List<Node> children, Span span) {
        int height = 0;
        for (Node child : children) {
            height = Math.max(height, child.height + 1);
        }
        if (height > MAX_HEIGHT) {
            throw span.error("the formula is nested too deeply: the limit is " + MAX_HEIGHT + " operations in a chain");
        }
        return new Node(kind, name, List.copyOf(children), span, height);
    }

    static Node number(String digits, Span span) {
        return of(Kind.NUMBER, digits, List.of(), span);
    }

    static Node name(String name, Span span) {
        return of(Kind.NAME, name, List.of(), span);
    }

    static Node call(String function, Span span, Node... arguments) {
        return of(Kind.CALL, function, List.of(arguments), span);
    }

    static Node binary(String operator, Node left, Node right) {
        return call(operator, left.span.through(right.span), left, right);
    }

    Node at(Span wider) {
        return new Node(kind, name, children, wider, height);
    }

    /** Returns the child at this index. */
    public Node child(int index) {
        return children.get(index);
    }

    /** Returns whether this is a bare name. */
    public boolean isName() {
        return kind == Kind.NAME;
    }

    /** Returns whether this applies the given function or operator. */
    public boolean isCall(String function) {
        return kind == Kind.CALL && name.equals(function);
    }

    /** Returns whether the name occurs here other than as the variable of an integral. */
    public boolean mentions(String wanted) {
        boolean hidden = kind == Kind.INTEGRAL && name.equals(wanted);
        for (int i = hidden ? 1 : 0; i < children.size(); i++) {
            if (child(i).mentions(wanted)) {
                return true;
            }
        }
        return isName() && name.equals(wanted);
    }

    boolean isList(int size) {
        return kind == Kind.LIST && children.size() == size;
    }

    boolean isCondition() {
        return kind == Kind.CALL
                && switch (name) {
                    case "<", "<=", ">", ">=", "==", "!=", "&&", "||" -> true;
                    default -> false;
                };
    }
}
