package io.fredholm.app.language.analysis;

import io.fredholm.app.language.evaluation.PluginKernel;
import io.fredholm.app.language.expression.Algebra;
import io.fredholm.app.language.expression.Expr;
import io.fredholm.app.language.expression.Op;
import io.fredholm.core.InvalidInputException;
import io.fredholm.core.spi.Arguments;
import io.fredholm.core.spi.KernelFamily;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A formula by which a kernel family is recognised, up to a constant factor, among the factors of a product. */
public final class Notation {
    private final KernelFamily family;
    private final Expr formula;
    private final List<Expr> bases = new ArrayList<>();
    private final List<Expr> exponents = new ArrayList<>();
    private Expr scale = Expr.ONE;

    /** Creates the notation from a formula in x, y and the family's parameters. */
    public Notation(KernelFamily family, Expr formula) {
        this.family = family;
        this.formula = formula;
        addFactors(formula, Expr.ONE);
    }

    private void addFactors(Expr e, Expr exponent) {
        if (!e.hasVariable()) {
            scale = Algebra.multiply(scale, Algebra.apply(Op.POWER, e, exponent));
        } else if (e.is(Op.MULTIPLY) || e.is(Op.DIVIDE)) {
            addFactors(e.argument(0), exponent);
            addFactors(e.argument(1), Algebra.scale(e.is(Op.DIVIDE) ? -1 : 1, exponent));
        } else if (e.is(Op.POWER) && !e.argument(1).hasVariable()) {
            addFactors(e.argument(0), Algebra.multiply(exponent, e.argument(1)));
        } else {
            bases.add(e);
            exponents.add(exponent);
        }
    }

    /**
     * A member of a family, found in a product.
     *
     * @param formula the member as its notation writes it
     * @param rest the product without it
     */
    record Match(PluginKernel kernel, Expr formula, Product rest) {}

    /** Returns the member that accounts for every factor in both variables, or null. */
    @Nullable
    Match match(Product product, Region region) {
        Product rest = product.copy();
        Unification unification = new Unification();
        for (int i = 0; i < bases.size(); i++) {
            Expr found = find(i, rest, unification);
            if (found == null) {
                return null;
            }
            rest.remove(found);
        }
        Map<String, Double> values = unification.values();
        Expr member = Unification.withValues(formula, values);
        if (bases.isEmpty()
                || member.hasParameter()
                || !rest.bases(Product::hasBoth).isEmpty()) {
            return null;
        }
        PluginKernel kernel = create(values);
        if (kernel == null || !agrees(kernel, member, region)) {
            return null;
        }
        rest.times(Unification.withValues(scale, values), -1);
        return new Match(kernel, member, rest);
    }

    private @Nullable Expr find(int index, Product product, Unification unification) {
        for (Expr base : product.bases(Expr::hasVariable)) {
            if (unification.tryPower(bases.get(index), exponents.get(index), base, product.exponent(base))) {
                return base;
            }
        }
        return null;
    }

    private @Nullable PluginKernel create(Map<String, Double> values) {
        try {
            return new PluginKernel(family, Arguments.of(family.name(), family.parameters(), values));
        } catch (InvalidInputException outOfRange) {
            return null;
        }
    }

    /** Checks the plugin's values against its notation, since recognition must change no answer. */
    private static boolean agrees(PluginKernel kernel, Expr member, Region region) {
        for (double share : new double[] {0.21, 0.83}) {
            double[] point = region.probe(share);
            double expected = member.valueAt(point[0], point[1]);
            double value = kernel.value(point[0], point[1], point[0] - point[1]);
            if (!(Math.abs(value - expected) <= 1e-11 * Math.abs(expected))) {
                return false;
            }
        }
        return true;
    }
}
