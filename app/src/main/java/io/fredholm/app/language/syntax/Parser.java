package io.fredholm.app.language.syntax;

import io.fredholm.app.language.syntax.Node.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The grammar of operators, by recursive descent. From the loosest to the tightest: conditionals, or, and, comparisons,
 * sums, products (with or without a sign), signs, powers. {@link Operands} reads what stands between them.
 */
final class Parser {
    private static final int MAX_NESTING = 100;

    /** A long sum is gathered in blocks of this many terms, which keeps its tree shallow. */
    private static final int BLOCK = 128;

    private final Cursor cursor;
    private final Operands operands;
    private final Juxtaposition juxtaposition;
    private int nesting;
    private Scope scope = new Scope(false, false);

    /** What holds between a pair of brackets. */
    private static final class Scope {
        final boolean betweenBars;
        final boolean awaitsDifferential;
        boolean comparing;

        /** Whether this is an integrand that stands in another, whose differential is still to come. */
        boolean nested;

        /** The factor 1 that stands for the differential, once that is read. */
        @Nullable
        Node differential;

        /** The index of the token that names the variable in it. */
        int variableAt;

        Scope(boolean betweenBars, boolean awaitsDifferential) {
            this.betweenBars = betweenBars;
            this.awaitsDifferential = awaitsDifferential;
        }
    }

    Parser(Cursor cursor) {
        this.cursor = cursor;
        operands = new Operands(cursor, this);
        juxtaposition = new Juxtaposition(cursor, operands);
    }

    /** Reads something between brackets, or between the bars of an absolute value. */
    Node enclosed(boolean bars, Supplier<Node> content) {
        return within(new Scope(bars, false), content);
    }

    private Node within(Scope inner, Supplier<Node> content) {
        Scope outer = scope;
        scope = inner;
        Node node = content.get();
        scope = outer;
        return node;
    }

    /** Reads what follows an integral sign and its limits: the terms up to the one that has the differential. */
    Node integrand(Token sign, Node lower, Node upper) {
        Scope inner = new Scope(scope.betweenBars, true);
        inner.nested = awaitsDifferential();
        int start = cursor.position();
        Node body = within(inner, this::sum);
        Span span = cursor.since(sign);
        if (inner.differential == null || !isFactor(inner.differential, body)) {
            throw span.error("this integral does not name its variable: end it with a differential, such as dt");
        }
        int at = inner.variableAt;
        String variable = cursor.peek(at - cursor.position()).text();
        if (cursor.occurs(variable, 0, start)
                && cursor.occurs(variable, start, at)
                && cursor.occurs(variable, at + 1, cursor.position())) {
            throw span.error("the " + variable + " after the differential is ambiguous, as the free variable has that"
                    + " name too: rename the variable of integration");
        }
        return Node.of(Kind.INTEGRAL, variable, List.of(body, lower, upper), span);
    }

    /** Returns whether the differential multiplies a term, as it does not in dt^2 or 1/dt. */
    private static boolean isFactor(Node differential, Node node) {
        boolean linear = node.isCall("*") || node.isCall("+") || node.isCall("-") || node.isCall("negate");
        List<Node> factors = linear ? node.children() : node.isCall("/") ? List.of(node.child(0)) : List.of();
        return node.equals(differential) || factors.stream().anyMatch(factor -> isFactor(differential, factor));
    }

    /** Reads the numerator of a fraction or a group in braces, which may hold the differential as a factor. */
    Node braced() {
        return awaitsDifferential() ? sum() : enclosed(false, this::expression);
    }

    boolean awaitsDifferential() {
        return scope.awaitsDifferential && scope.differential == null;
    }

    boolean atDifferential() {
        return awaitsDifferential() && looksLikeDifferential();
    }

    private boolean looksLikeDifferential() {
        Token variable = cursor.peek(1);
        return cursor.peek().isName("d")
                && variable.isName()
                && cursor.standsBare(variable.text())
                && !cursor.vocabulary().isFunction(variable.text())
                && !(variable.isName("d") || variable.isName("e") || variable.isName("pi"));
    }

    /** Takes the differential, which stands for the factor 1. */
    Node differential() {
        Token first = cursor.next();
        scope.variableAt = cursor.position();
        cursor.next();
        scope.differential = Node.number("1", cursor.since(first));
        return scope.differential;
    }

    Node expression() {
        enter();
        Node node = disjunction();
        if (cursor.accept("?")) {
            Node then = expression();
            cursor.expect(":", "between the two values of a conditional");
            node = conditional(node, then, expression());
        } else if (!cursor.isLatex() && cursor.acceptWord("if")) {
            Node condition = disjunction();
            if (!cursor.acceptWord("else")) {
                throw cursor.unexpected("expected else");
            }
            node = conditional(condition, node, expression());
        }
        nesting--;
        return node;
    }

    private static Node conditional(Node condition, Node then, Node otherwise) {
        Span span = condition.span().through(then.span()).through(otherwise.span());
        return Node.call("if", span, condition, then, otherwise);
    }

    private void enter() {
        if (++nesting > 2 * MAX_NESTING + 2) {
            throw cursor.peek()
                    .span()
                    .error("the formula is nested too deeply: the limit is " + MAX_NESTING + " levels");
        }
    }

    private Node disjunction() {
        Node node = conjunction();
        while (cursor.acceptWord("or") || acceptOrBars(node)) {
            node = Node.binary("||", node, conjunction());
        }
        return node;
    }

    private boolean acceptOrBars(Node left) {
        boolean present = left.isCondition() && atOrBars();
        if (present) {
            cursor.next();
            cursor.accept("|");
        }
        return present;
    }

    private boolean atOrBars() {
        Token after = cursor.peek(1);
        boolean doubled = after.is("|") && !after.spaced();
        return !scope.betweenBars && cursor.peek().is("|") && (doubled || after.spaced() || after.is("("));
    }

    private Node conjunction() {
        Node node = comparison();
        while (cursor.accept("&&") || cursor.acceptWord("and") || (!cursor.isLatex() && cursor.accept("&"))) {
            node = Node.binary("&&", node, comparison());
        }
        return node;
    }

    /** Reads a < b, and a < b < c as both comparisons. Outside all brackets, == separates the sides of the equation. */
    private Node comparison() {
        Node left = sum();
        Node chain = null;
        while (cursor.peek().isInequality()
                || cursor.peek().is("!=")
                || (nesting > 1 && cursor.peek().is("=="))) {
            String relation = cursor.next().text();
            scope.comparing = true;
            Node right = sum();
            scope.comparing = false;
            Node link = Node.binary(relation, left, right);
            chain = chain == null ? link : Node.binary("&&", chain, link);
            left = right;
        }
        return chain == null ? left : chain;
    }

    Node sum() {
        List<Node> blocks = new ArrayList<>();
        Node block = product();
        for (int terms = 1;
                scope.differential == null
                        && (cursor.peek().is("+") || cursor.peek().is("-"));
                terms++) {
            if (terms % BLOCK == 0) {
                blocks.add(block);
                block = product();
            } else {
                block = Node.binary(cursor.next().text(), block, product());
            }
        }
        for (int i = blocks.size() - 1; i >= 0; i--) {
            block = Node.binary("+", blocks.get(i), block);
        }
        return block;
    }

    private Node product() {
        Node factor = signed();
        Node node = factor;
        boolean divided = false;
        while (scope.differential == null || !(cursor.peek().is("∫") || (scope.nested && looksLikeDifferential()))) {
            if (cursor.peek().is("*") || cursor.peek().is("/")) {
                divided = cursor.next().is("/");
                factor = signed();
                node = Node.binary(divided ? "/" : "*", node, factor);
            } else if (continuesProduct(factor)) {
                if (!atDifferential()) {
                    juxtaposition.check(node, factor, divided);
                }
                divided = false;
                factor = signed();
                node = Node.binary("*", node, factor);
            } else {
                break;
            }
        }
        return node;
    }

    private boolean continuesProduct(Node factor) {
        if (cursor.peek().is("|")) {
            return !scope.betweenBars && !((scope.comparing || factor.isCondition()) && atOrBars());
        }
        return operands.comesNext();
    }

    /** Reads a power with any signs in front, so that -y^2 is -(y^2). */
    Node signed() {
        enter();
        Token first = cursor.peek();
        Node node;
        if (cursor.accept("-")) {
            Node operand = signed();
            node = Node.call("negate", cursor.since(first), operand);
        } else {
            node = cursor.accept("+") ? signed() : raised(operands.next());
        }
        nesting--;
        return node;
    }

    private Node raised(Node operand) {
        Node base = cursor.accept("!") ? factorial(operand) : operand;
        if (!cursor.accept("^")) {
            return base;
        }
        boolean matlab = cursor.previous().span().text().equals(".^");
        Node exponent = enclosed(scope.betweenBars, this::exponent);
        Node power = Node.binary("^", base, exponent);
        if (matlab
                && exponent.isCall("^")
                && exponent.span().from() == exponent.child(0).span().from()) {
            throw power.span().error("a.^b.^c is ambiguous, as MATLAB alone reads it from the left: add brackets");
        }
        return power;
    }

    private Node factorial(Node operand) {
        return Node.call("factorial", operand.span().through(cursor.previous().span()), operand);
    }

    private Node exponent() {
        return cursor.isLatex() && cursor.peek().isNumber() ? raised(operands.script()) : signed();
    }
}
