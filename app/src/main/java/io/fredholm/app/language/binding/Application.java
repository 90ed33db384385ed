package io.fredholm.app.language.binding;

import io.fredholm.app.language.evaluation.Fault;
import io.fredholm.app.language.expression.Algebra;
import io.fredholm.app.language.expression.Expr;
import io.fredholm.app.language.expression.Op;
import io.fredholm.app.language.expression.Printer;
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
import java.util.regex.Pattern;

/** Applies a function of the table to its arguments. */
final class Application {
    private static final Names DEFINING = Names.of(Set.of("a", "b", "c"));
    private static final Map<String, Node> PARSED = new ConcurrentHashMap<>();

    /** These read better, or as well, in their expanded form. */
    private static final Set<String> TRANSPARENT =
            Set.of("negate", "sqrt", "rational", "np.sinc", "nthroot", "square", "unitstep");

    private static final Pattern NORMALISES_SINC = Pattern.compile("\\.[*/^]|@\\(|\\bnp\\.|\\bnumpy\\.|quad");
    private static final Pattern SMALL_GAMMA = Pattern.compile("(\\\\left|[(\\[{ ])*(γ|\\\\gamma)");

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
        if (name.startsWith("bessel")) {
            return bessel(call, name, arguments, warnings);
        }
        checkMeaning(call, name, warnings);
        Expr result = variadic ? fold(name, arguments) : defined(name, arguments);
        boolean byZero = name.equals("divide") && arguments.get(1).isConstant(0);
        if (byZero || (result.isConstant() && Double.isNaN(result.value()))) {
            Op op = byZero ? Op.DIVIDE : name.equals("sqrt") || name.equals("power") ? Op.POWER : Op.CONSTANT;
            throw new Fault(call.span(), Fault.describe(op, Double.NaN, 0, 0))
                    .error(op == Op.POWER ? "; " + Unsupported.COMPLEX : "");
        }
        return result;
    }

    /** R's besselJ(x, nu) alone takes the order last. */
    private static Expr bessel(Node call, String name, List<Expr> arguments, Set<String> warnings) {
        Expr first = arguments.get(0);
        Expr last = arguments.get(1);
        boolean spelledAsInR = call.name().matches("bessel[JYIK]");
        if (spelledAsInR && first.hasVariable() && last.isConstant()) {
            warnings.add(call.span().text() + " is read as " + name + "(" + Printer.number(last.value())
                    + ", ...), as in R");
            return defined(name, List.of(last, first));
        }
        if (first.hasVariable() ? spelledAsInR || last.isConstant() : spelledAsInR && last.isConstant()) {
            warnings.add(call.span().text() + " is read with the order first");
        }
        return defined(name, arguments);
    }

    /** Speaks up where the text comes from a system that means something else by the name. */
    private static void checkMeaning(Node call, String name, Set<String> warnings) {
        if (name.equals("sinc") && NORMALISES_SINC.matcher(call.span().source()).find()) {
            warnings.add("sinc(z) is read as sin(z)/z; the sinc(z) of MATLAB, NumPy and Julia is sinc(pi*z) here");
        }
        if (call.name().equals("arccot")) {
            warnings.add("arccot(z) is read as atan(1/z); Maple's is pi more where z is negative");
        }
        if (name.equals("gamma") && SMALL_GAMMA.matcher(call.span().text()).lookingAt()) {
            throw call.span()
                    .error("the gamma function is a capital Gamma; if this is a parameter, write * after it and"
                            + " give it a value with --set");
        }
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
