package io.fredholm.app.language.binding;

import io.fredholm.app.language.evaluation.Fault;
import io.fredholm.app.language.expression.Algebra;
import io.fredholm.app.language.expression.Expr;
import io.fredholm.app.language.expression.Op;
import io.fredholm.app.language.syntax.Formula;
import io.fredholm.app.language.syntax.Node;
import io.fredholm.app.language.syntax.Unsupported;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;

/** Applies a function of the table to its arguments. */
final class Application {
    private static final Names DEFINING = Names.of(Set.of("a", "b", "c"));
    private static final Map<String, Node> PARSED = new ConcurrentHashMap<>();

    /** These read better, or as well, in their expanded form. */
    private static final Set<String> TRANSPARENT = Set.of("negate", "sqrt", "rational", "np.sinc", "nthroot");

    private Application() {}

    static Expr of(Node call, List<Expr> arguments, Set<String> warnings) {
        Op ordered = Functions.withOrder(call.name());
        if (ordered != null && arguments.size() == 1) {
            String order = Functions.order(call.name());
            warnings.add(
                    call.name() + "(z) is read as " + ordered.name().toLowerCase(Locale.ROOT) + "(" + order + ", z)");
            return Algebra.apply(ordered, Expr.constant(Integer.parseInt(order)), arguments.get(0));
        }
        String name = Functions.canonical(call.name());
        boolean variadic = (name.equals("min") || name.equals("max")) && arguments.size() > 2;
        if (!variadic && !Functions.arities(name).contains(arguments.size())) {
            throw wrongCount(call, name);
        }
        if (name.equals("sinc") && isMatlab(call.span().source())) {
            warnings.add("sinc(z) is read as sin(z)/z; MATLAB's sinc(z) is sinc(pi*z) here");
        }
        Expr result = variadic ? fold(name, arguments) : defined(name, arguments);
        boolean byZero = name.equals("divide") && arguments.get(1).isConstant(0);
        if (byZero || (result.isConstant() && Double.isNaN(result.value()))) {
            Op op = byZero ? Op.DIVIDE : name.equals("sqrt") || name.equals("power") ? Op.POWER : Op.CONSTANT;
            throw new Fault(call.span(), Fault.describe(op, Double.NaN, 0, 0))
                    .error(op == Op.POWER ? "; " + Unsupported.COMPLEX : "");
        }
        return result;
    }

    private static boolean isMatlab(String source) {
        return source.contains(".*") || source.contains("./") || source.contains(".^") || source.contains("@(");
    }

    private static RuntimeException wrongCount(Node call, String name) {
        StringJoiner counts = new StringJoiner(" or ").setEmptyValue("1");
        for (int arity : Functions.arities(name)) {
            counts.add(Integer.toString(arity));
        }
        return Unsupported.orDecimalComma(
                call.span(),
                call.name() + " takes " + counts + (counts.toString().equals("1") ? " argument" : " arguments")
                        + (name.startsWith("bessel") || name.equals("expn") ? ", the order first" : "") + ", not "
                        + call.children().size());
    }

    private static Expr fold(String name, List<Expr> arguments) {
        int half = arguments.size() / 2;
        return half == 0
                ? arguments.get(0)
                : defined(
                        name,
                        List.of(
                                fold(name, arguments.subList(0, half)),
                                fold(name, arguments.subList(half, arguments.size()))));
    }

    /** Applies a function that is known to take this many arguments. */
    static Expr defined(String name, List<Expr> arguments) {
        Op op = Functions.primitive(name, arguments.size());
        if (op != null) {
            return Algebra.apply(op, arguments.toArray(new Expr[0]));
        }
        String definition = Objects.requireNonNull(Functions.definition(name, arguments.size()));
        Node body = PARSED.computeIfAbsent(
                definition, text -> Formula.parse(text, DEFINING).root());
        Expr result = expand(body, arguments);
        boolean named = Character.isLetter(name.charAt(0)) && !TRANSPARENT.contains(name);
        return named ? result.shownAs(name, arguments) : result;
    }

    private static Expr expand(Node node, List<Expr> arguments) {
        if (node.kind() == Node.Kind.NUMBER) {
            return Expr.constant(Double.parseDouble(node.name()));
        }
        if (node.isName()) {
            return node.name().equals("pi")
                    ? Expr.constant(Math.PI)
                    : arguments.get(node.name().charAt(0) - 'a');
        }
        List<Expr> inner = new ArrayList<>();
        for (Node child : node.children()) {
            inner.add(expand(child, arguments));
        }
        return defined(Functions.canonical(node.name()), inner);
    }
}
