package io.fredholm.app.language.syntax;

import io.fredholm.app.language.syntax.Node.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Brings the integrals and the piecewise functions of other systems to the one form of the syntax tree. */
final class BorrowedForms {
    private static final Set<String> INTEGRALS =
            Set.of("int", "integrate", "integral", "nintegrate", "quad", "quadgk", "vpaintegral");
    private static final Set<String> DERIVATIVES = Set.of("diff", "Diff", "Derivative", "derivative", "gradient");

    private BorrowedForms() {}

    static boolean isIntegral(String name) {
        return INTEGRALS.contains(name.toLowerCase(Locale.ROOT));
    }

    /** Recognises log_2 and log_e. */
    static boolean isLogarithmWithBase(String name) {
        return name.startsWith("log_") && name.matches("log_([0-9]+|e)");
    }

    static boolean isForm(String name) {
        return isLogarithmWithBase(name)
                || isIntegral(name)
                || DERIVATIVES.contains(name)
                || name.equalsIgnoreCase("piecewise")
                || name.equalsIgnoreCase("sum");
    }

    /** Returns the call in its plain form; Mathematica's Log and ArcTan take their arguments the other way round. */
    static Node translate(Node call, boolean mathematica) {
        String name = call.name();
        int count = call.children().size();
        if (isIntegral(name)) {
            return integral(call);
        }
        if (name.equalsIgnoreCase("piecewise")) {
            return piecewise(call);
        }
        if (DERIVATIVES.contains(name) || name.endsWith("'") || (name.equals("D") && count == 2)) {
            throw call.span().error(Unsupported.DERIVATIVE);
        }
        if (name.equalsIgnoreCase("sum")) {
            throw call.span().error(Unsupported.SERIES);
        }
        if (count == 2 && name.equalsIgnoreCase("log")) {
            if (!mathematica) {
                throw Unsupported.orDecimalComma(
                        call.span(),
                        "log with a base is ambiguous, as systems differ in the order: write log(x)/log(b)");
            }
            return logarithm(call.child(0), call.child(1)).at(call.span());
        }
        if (count == 1 && isLogarithmWithBase(name)) {
            Node base =
                    name.equals("log_e") ? Node.name("e", call.span()) : Node.number(name.substring(4), call.span());
            return logarithm(base, call.child(0));
        }
        if (count == 2 && name.equals("ArcTan")) {
            return Node.call("atan2", call.span(), call.child(1), call.child(0));
        }
        return call;
    }

    static Node logarithm(Node base, Node argument) {
        return Node.binary("/", Node.call("log", argument.span(), argument), Node.call("log", base.span(), base));
    }

    private static Node integral(Node call) {
        List<Node> parts = new ArrayList<>();
        for (int i = 0; i < call.children().size(); i++) {
            Node argument = call.child(i);
            if (i == 0 && argument.isCall("->")) {
                parts.addAll(List.of(argument.child(1), argument.child(0)));
            } else if (i == 0) {
                parts.add(argument);
            } else {
                flatten(argument, parts);
            }
        }
        if (parts.size() == 4 && isKeyword(parts.get(2), "upper") && isKeyword(parts.get(3), "lower")) {
            Collections.swap(parts, 2, 3);
        }
        for (int i = 2; i < parts.size(); i++) {
            parts.set(
                    i,
                    isKeyword(parts.get(i), i == 2 ? "lower" : "upper")
                            ? parts.get(i).child(1)
                            : parts.get(i));
        }
        if (parts.size() == 7 && parts.get(4).isName()) {
            throw call.span().error(Unsupported.DOUBLE_INTEGRAL);
        }
        if (parts.size() > 1 && parts.get(parts.size() - 1).isCall("=")) {
            throw call.span().error("an integral holds no =; is a closing bracket ) missing before it?");
        }
        if (parts.size() != 4 || !parts.get(1).isName()) {
            throw Unsupported.orDecimalComma(
                    call.span(), "an integral needs its integrand, its variable and both limits: int(..., t, 0, 1)");
        }
        return Node.of(
                Kind.INTEGRAL, parts.get(1).name(), List.of(parts.get(0), parts.get(2), parts.get(3)), call.span());
    }

    private static boolean isKeyword(Node argument, String keyword) {
        return argument.isCall("=") && argument.child(0).name().equals(keyword);
    }

    /** Opens {t, 0, 1}, (t, 0, 1), t = 0..1 and [0, 1]. */
    private static void flatten(Node argument, List<Node> parts) {
        boolean range = argument.isCall("..")
                || (argument.isCall("=") && argument.child(1).isCall(".."));
        if (range || argument.kind() == Kind.LIST) {
            for (Node child : argument.children()) {
                flatten(child, parts);
            }
        } else {
            parts.add(argument);
        }
    }

    /** Reads Maple's (condition, value, ...), SymPy's ((value, condition), ...) and Mathematica's list of pairs. */
    private static Node piecewise(Node call) {
        List<Node> items = new ArrayList<>(call.children());
        if (!items.isEmpty() && items.get(0).kind() == Kind.LIST && isListOfPairs(items.get(0))) {
            items.addAll(0, items.remove(0).children());
        }
        List<Node> parts = new ArrayList<>();
        for (Node item : items) {
            parts.addAll(item.isList(2) ? List.of(item.child(1), item.child(0)) : List.of(item));
        }
        return conditionals(parts, call.span());
    }

    private static boolean isListOfPairs(Node list) {
        return !list.children().isEmpty() && list.child(0).isList(2);
    }

    /** Chains conditions and values, in turn; what is left over is the default, which is otherwise 0. */
    static Node conditionals(List<Node> parts, Span span) {
        if (parts.size() < 2) {
            throw span.error("a piecewise function needs a condition and a value");
        }
        int paired = parts.size() / 2 * 2;
        Node result = paired < parts.size() ? parts.get(paired) : Node.number("0", span);
        for (int i = paired - 2; i >= 0; i -= 2) {
            Node condition = parts.get(i);
            boolean always = condition.isName() && condition.name().equalsIgnoreCase("true");
            if (!always && !condition.isCondition() && !condition.isCall("=")) {
                throw condition.span().error("expected a condition here, as in piecewise(t < x, value, otherwise)");
            }
            result = always ? parts.get(i + 1) : Node.call("if", span, condition, parts.get(i + 1), result);
        }
        return result;
    }
}
