package io.fredholm.app.language.syntax;

import io.fredholm.app.language.syntax.Node.Kind;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Reads a function with its arguments, in brackets or without, and tells {@code f(1-x)} from {@code x(1-x)}. */
final class Calls {
    /** The functions that are written without brackets, as in sin x. */
    private static final Set<String> PREFIXES = Set.of(("sin cos tan cot sec csc sinh cosh tanh coth sech csch arcsin"
                    + " arccos arctan exp log ln sqrt erf erfc sgn sign sinc abs")
            .split(" "));

    private final Cursor cursor;
    private final Parser parser;
    private final Operands operands;

    Calls(Cursor cursor, Parser parser, Operands operands) {
        this.cursor = cursor;
        this.parser = parser;
        this.operands = operands;
    }

    /** Returns whether the name that comes next is applied to something. */
    boolean comesNext() {
        String name = cursor.peek().text();
        Token after = cursor.peek(1);
        boolean given = cursor.vocabulary().isGiven(name);
        if (isPrefix(name) && !given) {
            return true;
        }
        if (!after.opensArguments()) {
            return cursor.isPowerOfCall(0) && !cursor.standsBare(name);
        }
        boolean isValue = given || cursor.standsBare(name);
        if (cursor.vocabulary().isFunction(name) || BorrowedForms.isForm(name)) {
            return !(isValue || name.equalsIgnoreCase("beta")) || isFunctionDespiteValue(name);
        }
        if (given || name.equalsIgnoreCase("pi") || name.equals("e")) {
            return !cursor.standsBare(name) && cursor.applications(name) >= 2;
        }
        return !isValue && (!after.spaced() || cursor.applications(name) > 0 || cursor.opensList(1));
    }

    private static boolean isPrefix(String name) {
        return PREFIXES.contains(name.toLowerCase(Locale.ROOT)) || BorrowedForms.isLogarithmWithBase(name);
    }

    /** Decides for a name such as beta or gamma, which is a function and may be a parameter or the unknown too. */
    private boolean isFunctionDespiteValue(String name) {
        if (cursor.opensList(1) || (!cursor.standsBare(name) && cursor.applications(name) >= 2)) {
            return true;
        }
        if (name.equalsIgnoreCase("beta") || cursor.peek(1).spaced()) {
            return false;
        }
        throw cursor.peek()
                .span()
                .error(name + "(...) is ambiguous, as " + name + " is both a parameter and a function: write " + name
                        + "*(...) for the product, or rename the parameter");
    }

    Node next() {
        Token name = cursor.next();
        if (cursor.accept("^")) {
            if (!isPrefix(name.text())
                    && cursor.peek().is("{")
                    && cursor.peek(1).is("(")) {
                throw cursor.since(name).error(Unsupported.DERIVATIVE);
            }
            Node exponent = cursor.peek().is("-") ? parser.signed() : operands.script();
            if (exponent.isCall("negate")) {
                throw cursor.since(name)
                        .error("this is ambiguous: write the inverse function by name, as in asin(x), or 1/sin(x)");
            }
            Node call = applied(name);
            return Node.call("^", call.span(), call, exponent);
        }
        return applied(name);
    }

    private Node applied(Token name) {
        Token open = cursor.peek();
        if (open.opensArguments()) {
            List<Node> arguments = operands.items();
            Node call = Node.of(Kind.CALL, name.text(), arguments, cursor.since(name));
            if (name.isName("log")
                    && open.is("[")
                    && arguments.size() == 1
                    && cursor.peek().is("(")
                    && !cursor.peek().spaced()) {
                return mapleLogarithm(name, arguments.get(0));
            }
            skipChoiceOfValue(name);
            if (isPrefix(name.text()) && arguments.size() == 1 && (cursor.isLatex() || open.spaced())) {
                checkExtent(name, arguments.get(0));
            }
            return BorrowedForms.translate(call, cursor.isMathematica() && open.is("["));
        }
        if (!operands.comesNext() && !open.is("|") && !open.is("-")) {
            throw name.span().error(name.text() + " is a function and needs an argument, as in " + name.text() + "(x)");
        }
        Node argument = Operands.opensGroup(open) ? operands.group() : bareArgument(name);
        boolean bars = open.is("|") || open.is("⟦");
        boolean runsOn = open.is("{")
                ? cursor.peek().is("^") || (isConstant(argument) && variableComesNext())
                : cursor.peek().is(bars ? "^" : "/")
                        || (cursor.peek().is("*") && isConstant(argument) && takesProducts(name));
        if (runsOn) {
            throw ambiguous(name);
        }
        return BorrowedForms.translate(Node.call(name.text(), cursor.since(name), argument), false);
    }

    /** In print, the brackets of sin (2n+1)x and ln (x-t)^2 may hold only a part of the argument. */
    private void checkExtent(Token name, Node argument) {
        boolean sum = argument.isCall("+") || argument.isCall("-");
        if (sum && isConstant(argument) && takesProducts(name) && variableComesNext()) {
            throw ambiguous(name);
        }
        if (sum && cursor.peek().is("^")) {
            cursor.note(
                    "the power after " + cursor.since(name).text() + " applies to the function, not to its argument");
        }
    }

    /** Returns whether sin 2 x is the usual way to write the function of a product, as it is not for ln 2 x. */
    private static boolean takesProducts(Token function) {
        return !function.text().matches("(?i)ln|log.*|sqrt");
    }

    private boolean isConstant(Node node) {
        return node.isName() ? isValue(node.name()) : node.children().stream().allMatch(this::isConstant);
    }

    private boolean variableComesNext() {
        return cursor.peek().isName() && continuesArgument();
    }

    /** Reads the rest of Maple's log[2](x). */
    private Node mapleLogarithm(Token name, Node base) {
        if (base.kind() != Kind.NUMBER) {
            throw ambiguous(name);
        }
        return BorrowedForms.logarithm(base, operands.group()).at(cursor.since(name));
    }

    /** Skips what takes the value from the result of a quadrature: [0] in SciPy, [1] in Julia and $value in R. */
    private void skipChoiceOfValue(Token name) {
        String index = name.isName("quad") ? "0" : name.isName("quadgk") ? "1" : "none";
        if (cursor.peek(1).text().equals(index) && cursor.accept("[")) {
            cursor.next();
            cursor.expect("]", "after the index");
        } else if (name.isName("integrate")) {
            cursor.acceptWord("value");
        }
    }

    /** Reads the 2 pi x of sin 2 pi x: numbers and names, up to an operator or another function. */
    private Node bareArgument(Token function) {
        int variables = isVariable(cursor.peek()) ? 1 : 0;
        Node argument = parser.signed();
        while (continuesArgument()) {
            if (cursor.peek().opens() && variables > 0) {
                throw ambiguous(function);
            }
            variables += isVariable(cursor.peek()) || cursor.peek().opens() ? 1 : 0;
            argument = Node.binary("*", argument, parser.signed());
        }
        boolean usual = isVariable(cursor.previous()) && takesProducts(function);
        if (variables > 1 || (argument.isCall("*") && cursor.previous().spaced() && !usual)) {
            cursor.note("the argument of " + function.text() + " is read as all of "
                    + argument.span().text());
        }
        return argument;
    }

    private boolean isVariable(Token token) {
        return token.isName() && !isValue(token.text());
    }

    private boolean isValue(String name) {
        return name.equals("pi") || cursor.vocabulary().isGiven(name);
    }

    private boolean continuesArgument() {
        Token token = cursor.peek();
        if (token.isName()) {
            return operands.comesNext() && !token.isName("e") && !parser.atDifferential() && !comesNext();
        }
        return token.opensArguments() || (token.is("⁄") && !isVariable(cursor.previous()));
    }

    private FormulaException ambiguous(Token function) {
        return function.span()
                .through(cursor.peek().span())
                .error("the argument of " + function.text() + " is ambiguous: put it in brackets");
    }
}
