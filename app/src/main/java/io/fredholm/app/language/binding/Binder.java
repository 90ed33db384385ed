package io.fredholm.app.language.binding;

import io.fredholm.app.language.analysis.DefiniteIntegral;
import io.fredholm.app.language.evaluation.Fault;
import io.fredholm.app.language.evaluation.PluginKernel;
import io.fredholm.app.language.expression.Algebra;
import io.fredholm.app.language.expression.Expr;
import io.fredholm.app.language.expression.Op;
import io.fredholm.app.language.syntax.Node;
import io.fredholm.app.language.syntax.Unsupported;
import io.fredholm.core.InvalidInputException;
import io.fredholm.core.spi.Arguments;
import io.fredholm.core.spi.KernelFamily;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Turns syntax trees into formulas, given what their names stand for. An instance serves one thread. */
public final class Binder {
    private static final int MAX_SIZE = 200_000;
    private static final int MAX_INTEGRAL_DEPTH = 2;

    private final Names names;
    private final String unknown;
    private final Set<String> warnings = new LinkedHashSet<>();
    private Map<String, Expr> scope = new HashMap<>();
    private int integralDepth;

    /** Creates a binder with the values of the parameters, and the name of the unknown, which may be empty. */
    public Binder(Names names, String unknown, Map<String, Double> values) {
        this.names = names;
        this.unknown = unknown;
        for (Map.Entry<String, Double> entry : values.entrySet()) {
            if (Names.constant(entry.getKey()) != Math.PI) {
                scope.put(entry.getKey(), Expr.constant(entry.getValue()));
            }
        }
    }

    /** Lets a name stand for a variable or another formula. */
    public Binder define(String name, Expr meaning) {
        scope.put(name, meaning);
        return this;
    }

    /** Returns the readings that the user should know about. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Returns the value of a formula that must have no variable. */
    public double number(Node node) {
        Expr e = bind(node);
        if (!e.isConstant()) {
            throw node.span().error(node.span().text() + " must be a constant here");
        }
        return e.value();
    }

    /** Returns the formula. */
    public Expr bind(Node node) {
        Expr e = switch (node.kind()) {
            case NUMBER -> Expr.constant(Double.parseDouble(node.name()));
            case NAME -> name(node);
            case CALL -> call(node);
            case INTEGRAL -> integral(node);
            case LIST -> throw Unsupported.orDecimalComma(node.span(), "expected one formula in these brackets");
        };
        if (e.size() > MAX_SIZE) {
            throw node.span()
                    .error("the formula is too large once its functions are expanded: the limit is " + MAX_SIZE
                            + " operations");
        }
        if (e.isConstant() && !Double.isFinite(e.value())) {
            throw new Fault(node.span(), Fault.describe(Op.CONSTANT, e.value())).error("");
        }
        return e.at(node.span());
    }

    private Expr name(Node node) {
        Expr meaning = scope.get(node.name());
        double constant = Names.constant(node.name());
        if (meaning == null && Double.isInfinite(constant)) {
            throw node.span()
                    .error("infinity is not supported: limits and numbers must be finite. Cut the range off where the"
                            + " integrand has died away, or map it onto a finite interval");
        }
        if (meaning == null && Double.isNaN(constant)) {
            throw MissingValues.error(List.of(node), scope.keySet());
        }
        return meaning == null ? Expr.constant(constant) : meaning;
    }

    private Expr call(Node node) {
        String name = node.name();
        KernelFamily family = names.families().get(name);
        if (family != null && !name.equals(unknown) && !isBuiltIn(node)) {
            return member(family, node);
        }
        if (!name.equals(unknown) && !Functions.exists(name)) {
            throw names.undefined(node);
        }
        if (Functions.canonical(name).equals("if") && node.children().size() == 3) {
            return conditional(node);
        }
        List<Expr> arguments = new ArrayList<>();
        for (Node child : node.children()) {
            arguments.add(bind(child));
        }
        if (!name.equals(unknown)) {
            return Application.of(node, arguments, warnings);
        }
        if (arguments.size() != 1) {
            throw Unsupported.orDecimalComma(
                    node.span(), "the unknown " + name + " must be a function of one variable");
        }
        return Algebra.apply(Op.UNKNOWN, arguments.get(0));
    }

    /** Tells a function from a family of the same name, which takes two variables: power(x, 2) is a square. */
    private boolean isBuiltIn(Node call) {
        List<Node> arguments = call.children();
        return Functions.exists(call.name())
                && arguments.stream().noneMatch(argument -> argument.isCall("="))
                && (arguments.size() < 2
                        || arguments.stream().anyMatch(argument -> argument.kind() == Node.Kind.NUMBER));
    }

    /** Binds only the branch that a constant condition picks, since the other may be undefined. */
    private Expr conditional(Node node) {
        Node test = node.child(0);
        Expr condition = test.isCall("=")
                ? Application.defined("==", List.of(bind(test.child(0)), bind(test.child(1))))
                : bind(test);
        return condition.isConstant()
                ? bind(node.child(condition.value() != 0 ? 1 : 2))
                : Algebra.apply(Op.IF, condition, bind(node.child(1)), bind(node.child(2)));
    }

    private Expr member(KernelFamily family, Node call) {
        List<Expr> variables = new ArrayList<>();
        Map<String, Double> values = new LinkedHashMap<>();
        for (Node argument : call.children()) {
            if (!names.isKeyword(call, argument)) {
                variables.add(bind(argument));
            } else if (values.put(argument.child(0).name(), number(argument.child(1))) != null) {
                throw argument.span().error(argument.child(0).name() + " is given twice");
            }
        }
        if (variables.size() != 2) {
            throw Unsupported.orDecimalComma(
                    call.span(),
                    "a kernel family takes two variables, the one of integration first, and its parameters by name: "
                            + call.name() + "(t, x, name=value)");
        }
        Arguments arguments;
        try {
            arguments = Arguments.of(call.name(), family.parameters(), values);
        } catch (InvalidInputException refusal) {
            throw call.span().error(String.valueOf(refusal.getMessage()));
        }
        return Algebra.family(new PluginKernel(family, arguments), variables.get(0), variables.get(1));
    }

    /** Binds an integral in variables of its own: x is integrated, and y is the one outer variable that it uses. */
    private Expr integral(Node node) {
        if (++integralDepth > MAX_INTEGRAL_DEPTH) {
            throw node.span().error("integrals are nested too deeply: the limit is " + MAX_INTEGRAL_DEPTH);
        }
        Map<String, Expr> outer = scope;
        scope = new HashMap<>(outer);
        Expr argument = Expr.ZERO;
        for (Map.Entry<String, Expr> entry : outer.entrySet()) {
            if (entry.getValue().hasVariable() && node.mentions(entry.getKey())) {
                if (argument.hasVariable()) {
                    throw node.span().error(Unsupported.DOUBLE_INTEGRAL);
                }
                argument = entry.getValue();
                scope.put(entry.getKey(), Expr.Y);
            }
        }
        Expr lower = bind(node.child(1));
        Expr upper = bind(node.child(2));
        scope.put(node.name(), Expr.X);
        Expr.Definite definite = new Expr.Definite(bind(node.child(0)), lower, upper);
        scope = outer;
        integralDepth--;
        Expr integral = Expr.integral(definite, argument);
        return integral.hasUnknown() || integral.hasParameter()
                ? integral
                : DefiniteIntegral.at(definite, argument, node.span());
    }
}
