package io.fredholm.app.language.expression;

import io.fredholm.app.language.syntax.Span;
import io.fredholm.core.Kernel;
import io.fredholm.core.RealFunction;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * An immutable formula. Two are equal if they have the same structure, wherever they were typed. Build compound ones
 * with {@link Algebra}.
 */
public final class Expr {
    /** The variable of integration. */
    public static final Expr X = leaf(Op.X, 0, null);

    /** The free variable. */
    public static final Expr Y = leaf(Op.Y, 0, null);

    /** The difference x - y. */
    public static final Expr DIFFERENCE = leaf(Op.DIFFERENCE, 0, null);

    /** The number 0. */
    public static final Expr ZERO = constant(0);

    /** The number 1. */
    public static final Expr ONE = constant(1);

    private static final int HAS_X = 1;
    private static final int HAS_Y = 2;
    private static final int HAS_PARAMETER = 4;
    private static final int HAS_UNKNOWN = 8;

    /**
     * What an {@link Op#INTEGRAL} integrates, in variables of its own: x is integrated and y is the node's argument.
     *
     * @param body the integrand
     * @param lower the lower limit
     * @param upper the upper limit
     */
    public record Definite(Expr body, Expr lower, Expr upper) {}

    /** The call that a defined function stands for, kept only for printing. */
    record Alias(String name, List<Expr> arguments) {}

    private final Op op;
    private final double value;
    private final List<Expr> arguments;
    private final @Nullable Object payload;
    private final @Nullable Span span;
    private final @Nullable Alias alias;
    private final @Nullable Affine affine;
    private final int contents;
    private final int hash;
    private final double size;

    private Expr(
            Op op,
            double value,
            List<Expr> arguments,
            @Nullable Object payload,
            @Nullable Span span,
            @Nullable Alias alias) {
        this.op = op;
        this.value = value;
        this.arguments = arguments;
        this.payload = payload;
        this.span = span;
        this.alias = alias;
        int found = ownContents(op, payload);
        int code = op.name().hashCode() * 31 + Double.hashCode(value);
        double count = 1;
        for (Expr argument : arguments) {
            found |= argument.contents;
            code = Integer.rotateLeft(code * 0x9E3779B1, 13) + argument.hash;
            count += argument.size;
        }
        contents = found;
        hash = code;
        size = count;
        affine = Affine.of(op, value, arguments);
    }

    private static int ownContents(Op op, @Nullable Object payload) {
        if (payload instanceof Definite d) {
            return (d.body.contents | d.lower.contents | d.upper.contents) & (HAS_PARAMETER | HAS_UNKNOWN);
        }
        return switch (op) {
            case X -> HAS_X;
            case Y -> HAS_Y;
            case DIFFERENCE -> HAS_X | HAS_Y;
            case PARAMETER -> HAS_PARAMETER;
            case UNKNOWN -> HAS_UNKNOWN;
            default -> 0;
        };
    }

    private static Expr leaf(Op op, double value, @Nullable Object payload) {
        return new Expr(op, value, List.of(), payload, null, null);
    }

    /** Returns a number. */
    public static Expr constant(double value) {
        return leaf(Op.CONSTANT, value + 0.0, null);
    }

    /** Returns a parameter that has no value yet. */
    public static Expr parameter(String name) {
        return leaf(Op.PARAMETER, 0, name);
    }

    /** Returns the integral as a function of the argument. */
    public static Expr integral(Definite definite, Expr argument) {
        return node(Op.INTEGRAL, List.of(argument), definite);
    }

    static Expr node(Op op, List<Expr> arguments, @Nullable Object payload) {
        return new Expr(op, 0, arguments, payload, null, null);
    }

    /** Returns this formula as typed at the span; itself if there is none. */
    public Expr at(@Nullable Span place) {
        return place == null ? this : new Expr(op, value, arguments, payload, place, alias);
    }

    /** Returns this formula, to be printed as a call. */
    public Expr shownAs(String name, List<Expr> shownArguments) {
        return isConstant() ? this : new Expr(op, value, arguments, payload, span, new Alias(name, shownArguments));
    }

    /** Returns the outermost operation. */
    public Op op() {
        return op;
    }

    /** Returns whether the outermost operation is this one. */
    public boolean is(Op wanted) {
        return op == wanted;
    }

    /** Returns whether this is a number. */
    public boolean isConstant() {
        return op == Op.CONSTANT;
    }

    /** Returns whether this is the given number. */
    public boolean isConstant(double wanted) {
        return op == Op.CONSTANT && value == wanted;
    }

    /** Returns the number that a constant is. */
    public double value() {
        return value;
    }

    /** Returns the arguments. */
    public List<Expr> arguments() {
        return arguments;
    }

    /** Returns the argument at the index. */
    public Expr argument(int index) {
        return arguments.get(index);
    }

    /** Returns the last argument, which for a function with an order is its variable. */
    public Expr lastArgument() {
        return arguments.get(arguments.size() - 1);
    }

    /** Returns where this was typed, or else the fallback. */
    public Span spanOr(Span fallback) {
        return span == null ? fallback : span;
    }

    /** Returns where this was typed; null if it is derived. */
    public @Nullable Span span() {
        return span;
    }

    /** Returns this formula as a x + b y + c, or null if it has another form. */
    public @Nullable Affine affine() {
        return affine;
    }

    /** Returns the name of a parameter. */
    public String name() {
        return (String) Objects.requireNonNull(payload);
    }

    /** Returns what an integral integrates. */
    public Definite definite() {
        return (Definite) Objects.requireNonNull(payload);
    }

    /** Returns the function of an {@link Op#EXTERNAL}. */
    public RealFunction function() {
        return (RealFunction) Objects.requireNonNull(payload);
    }

    /** Returns the kernel of a {@link Op#FAMILY}. */
    public Kernel kernel() {
        return (Kernel) Objects.requireNonNull(payload);
    }

    @Nullable
    Object payload() {
        return payload;
    }

    @Nullable
    Alias alias() {
        return alias;
    }

    /** Returns whether this depends on the variable of integration. */
    public boolean hasX() {
        return (contents & HAS_X) != 0;
    }

    /** Returns whether this depends on the free variable. */
    public boolean hasY() {
        return (contents & HAS_Y) != 0;
    }

    /** Returns whether this depends on either variable. */
    public boolean hasVariable() {
        return hasX() || hasY();
    }

    /** Returns whether a parameter without a value occurs. */
    public boolean hasParameter() {
        return (contents & HAS_PARAMETER) != 0;
    }

    /** Returns whether the unknown occurs. */
    public boolean hasUnknown() {
        return (contents & HAS_UNKNOWN) != 0;
    }

    /** Returns the number of nodes, a shared one counted each time. */
    public double size() {
        return size;
    }

    /** Returns the subformulas that pass the test, each after those inside it. */
    public List<Expr> find(Predicate<Expr> test) {
        List<Expr> found = new ArrayList<>();
        collect(test, found);
        return found;
    }

    private void collect(Predicate<Expr> test, List<Expr> found) {
        for (Expr argument : arguments) {
            argument.collect(test, found);
        }
        if (test.test(this)) {
            found.add(this);
        }
    }

    /** Returns the value by plain arithmetic, one node at a time. */
    public double valueAt(double x, double y) {
        return switch (op) {
            case CONSTANT -> value;
            case X -> x;
            case Y -> y;
            case DIFFERENCE -> x - y;
            case IF -> {
                double condition = argument(0).valueAt(x, y);
                yield Double.isNaN(condition)
                        ? condition
                        : argument(condition != 0 ? 1 : 2).valueAt(x, y);
            }
            case EXTERNAL -> function().value(argument(0).valueAt(x, y));
            case FAMILY ->
                kernel().value(
                                argument(0).valueAt(x, y),
                                argument(1).valueAt(x, y),
                                argument(2).valueAt(x, y));
            default ->
                op.apply(
                        argument(0).valueAt(x, y), op.arity() == 2 ? argument(1).valueAt(x, y) : 0);
        };
    }

    @Override
    public boolean equals(@Nullable Object object) {
        if (this == object) {
            return true;
        }
        return object instanceof Expr other
                && hash == other.hash
                && op == other.op
                && Double.compare(value, other.value) == 0
                && (payload == other.payload || (op == Op.PARAMETER && name().equals(other.name())))
                && arguments.equals(other.arguments);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return new Printer("x", "y").print(this);
    }
}
