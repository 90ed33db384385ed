package io.fredholm.app.language;

import io.fredholm.app.language.analysis.Arrangement;
import io.fredholm.app.language.analysis.Assembly;
import io.fredholm.app.language.analysis.EigenvalueForm;
import io.fredholm.app.language.analysis.Families;
import io.fredholm.app.language.binding.Binder;
import io.fredholm.app.language.binding.MissingValues;
import io.fredholm.app.language.binding.Names;
import io.fredholm.app.language.binding.Roles;
import io.fredholm.app.language.expression.Expr;
import io.fredholm.app.language.expression.Printer;
import io.fredholm.app.language.syntax.Formula;
import io.fredholm.app.language.syntax.Node;
import io.fredholm.app.language.syntax.Statement;
import io.fredholm.app.language.syntax.Unsupported;
import io.fredholm.core.Interval;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An equation whose parameters have no values yet. */
public final class ParsedEquation {
    private final Statement statement;
    private final Names names;
    private final Families families;
    private final Roles roles;
    private final Map<String, Node> parameters;

    ParsedEquation(Statement statement, Names names, Families families) {
        this.statement = statement;
        this.names = names;
        this.families = families;
        roles = Roles.of(statement, names);
        List<Node> formulas = new ArrayList<>(List.of(statement.left(), statement.right()));
        Statement.Range range = statement.range();
        if (range != null) {
            if (!range.variable().isName() || !range.variable().name().equals(roles.variable())) {
                throw range.variable().span().error("only the range of the free variable may follow the equation");
            }
            formulas.addAll(range.ends());
        }
        names.requireKnownFunctions(formulas, roles.unknown());
        if (roles.variable().isEmpty()) {
            throw statement.span().error(Unsupported.FIRST_KIND);
        }
        parameters = names.parameters(formulas, roles.variable());
    }

    /** Returns the name of the unknown function. */
    public String unknown() {
        return roles.unknown();
    }

    /** Returns the name of the free variable. */
    public String variable() {
        return roles.variable();
    }

    /** Returns the names that need a value, in the order of their first use. */
    public List<String> parameters() {
        return List.copyOf(parameters.keySet());
    }

    /**
     * Gives the parameters their values. A value that the equation does not use is kept for quantities.
     *
     * @param interval the range of the free variable, where the limits do not give it
     */
    public BoundEquation bind(Map<String, Double> values, @Nullable Interval interval) {
        List<Node> missing = missing(values);
        if (!missing.isEmpty()) {
            throw MissingValues.error(missing, values.keySet());
        }
        Binder binder = binder(values);
        Arrangement arrangement = arrange(binder);
        arrangement.requireSecondKind();
        return assemble(arrangement, binder, values, interval, "", new ArrayList<>());
    }

    /** Gives values to all parameters but one, which is the eigenvalue. */
    public EigenProblem bindForEigenvalues(Map<String, Double> values, @Nullable Interval interval) {
        List<Node> missing = missing(values);
        if (missing.stream().anyMatch(MissingValues::isImaginary)) {
            throw MissingValues.error(missing, values.keySet());
        }
        if (missing.size() != 1) {
            throw (missing.isEmpty() ? statement.span() : missing.get(0).span())
                    .error(
                            "exactly one name must be left without a value, as the eigenvalue m is in int(...) = m*f(x); "
                                    + (missing.isEmpty()
                                            ? "here there is none"
                                            : MissingValues.list(missing)
                                                    + " have none, so give the others theirs with --set"));
        }
        String name = missing.get(0).name();
        Binder binder = binder(values).define(name, Expr.parameter(name));
        EigenvalueForm form = EigenvalueForm.of(arrange(binder), name);
        List<String> warnings = new ArrayList<>();
        if (Math.abs(form.power()) > 1) {
            warnings.add("the equation fixes only a power of " + name + ", so its principal root is reported");
        }
        String factor = form.factor(name) + "*";
        return new EigenProblem(name, form, assemble(form.arrangement(), binder, values, interval, factor, warnings));
    }

    /** Parses a number made from the solution, such as {@code f(0)} or {@code int(x^2*f(x), x, -1, 1)}. */
    public Quantity quantity(String text) {
        return new Quantity(Formula.parse(text, names).root(), names, roles);
    }

    private List<Node> missing(Map<String, Double> values) {
        List<Node> missing = new ArrayList<>(parameters.values());
        missing.removeIf(node -> values.containsKey(node.name()));
        return missing;
    }

    private Binder binder(Map<String, Double> values) {
        return new Binder(names, roles.unknown(), values).define(roles.variable(), Expr.Y);
    }

    private Arrangement arrange(Binder binder) {
        return Arrangement.of(binder.bind(statement.left()), binder.bind(statement.right()), statement.span());
    }

    private BoundEquation assemble(
            Arrangement arrangement,
            Binder binder,
            Map<String, Double> values,
            @Nullable Interval given,
            String eigenvalue,
            List<String> warnings) {
        Interval interval = given != null
                ? given
                : typedInterval(binder).or(arrangement::impliedInterval).orElse(null);
        if (interval == null) {
            arrangement.requireNoIntegral();
            interval = Interval.REFERENCE;
            warnings.add("no integral gives the interval, so it is " + Printer.interval(-1, 1)
                    + "; --interval sets another");
        }
        Assembly assembly = new Assembly(arrangement, interval, families);
        warnings.addAll(statement.notes());
        warnings.addAll(binder.warnings());
        warnings.addAll(assembly.warnings());
        return new BoundEquation(assembly, names, roles, values, eigenvalue, warnings);
    }

    private Optional<Interval> typedInterval(Binder binder) {
        Statement.Range range = statement.range();
        if (range == null || range.ends().isEmpty()) {
            return Optional.empty();
        }
        double lower = binder.number(range.ends().get(0));
        double upper = binder.number(range.ends().get(1));
        if (!(lower < upper)) {
            throw range.variable().span().error("this range is empty: its lower end must come first");
        }
        return Optional.of(new Interval(lower, upper));
    }
}
