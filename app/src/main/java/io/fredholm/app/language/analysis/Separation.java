package io.fredholm.app.language.analysis;

import io.fredholm.app.language.expression.Affine;
import io.fredholm.app.language.expression.Algebra;
import io.fredholm.app.language.expression.Expr;
import io.fredholm.app.language.expression.Op;
import io.fredholm.core.Integral.Limits;
import io.fredholm.core.Interval;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Takes one integrand apart: into limits, factors of one variable, a Jacobi weight, and a kernel. */
final class Separation {
    private static final int MOST_TERMS = 8;
    private static final int PROBES = 32;

    private final Families families;
    private final Interval interval;
    private final List<Expr> conditions = new ArrayList<>();
    private Region region;

    private Separation(Families families, Interval interval) {
        this.families = families;
        this.interval = interval;
        region = new Region(interval, Limits.WHOLE);
    }

    /** Returns the integrals whose sum is that of the integrand over the whole interval. */
    static List<Part> of(Expr integrand, Interval interval, Families families) {
        Separation separation = new Separation(families, interval);
        Expr body = integrand;
        for (; Algebra.isGuarded(body); body = Algebra.guarded(body)) {
            separation.addCondition(Algebra.guard(body));
        }
        return body.isConstant(0) || !separation.settleConditions() ? List.of() : separation.parts(body);
    }

    private void addCondition(Expr condition) {
        if (Algebra.isGuarded(condition) && !Algebra.isStep(condition)) {
            addCondition(Algebra.guard(condition));
            addCondition(Algebra.guarded(condition));
        } else {
            conditions.add(condition);
        }
    }

    /** Turns a cut along the diagonal into limits, and drops what always holds. Returns false if nothing is left. */
    private boolean settleConditions() {
        for (Expr condition : conditions) {
            Affine line = line(condition);
            if (line != null && line.isAlongDiagonal() && line.c() == 0 && region.limits() == Limits.WHOLE) {
                region = new Region(interval, line.a() > 0 ? Limits.FROM_Y : Limits.UP_TO_Y);
            }
        }
        conditions.removeIf(condition -> line(condition) != null && region.sign(condition.argument(0)) > 0);
        return conditions.stream().noneMatch(c -> line(c) != null && region.sign(c.argument(0)) < 0);
    }

    private static @Nullable Affine line(Expr condition) {
        return Algebra.isStep(condition) ? condition.argument(0).affine() : null;
    }

    /** Splits a sum if that brings out a family or a weight; the terms that gain nothing stay together. */
    private List<Part> parts(Expr body) {
        Product product = new Product(body, region);
        Part whole = part(product);
        for (Expr base : product.bases(e -> e.hasX() && product.exponent(e) == 1)) {
            Product others = product.copy();
            others.remove(base);
            List<Expr> terms = Identities.terms(base, region);
            boolean recognised = whole.member() != null && whole.kernel().hasY();
            if (!recognised && !terms.isEmpty() && terms.size() <= MOST_TERMS && hasOneVariableFactors(others)) {
                List<Part> parts = split(others, terms, whole);
                if (!parts.isEmpty()) {
                    return parts;
                }
            }
        }
        return List.of(whole);
    }

    private static boolean hasOneVariableFactors(Product product) {
        return product.bases(Product::hasBoth).isEmpty();
    }

    private List<Part> split(Product others, List<Expr> terms, Part whole) {
        List<Part> parts = new ArrayList<>();
        Expr remainder = Expr.ZERO;
        for (Expr term : terms) {
            Product product = others.copy();
            product.times(term, 1);
            Part part = part(product);
            if (!gains(part, whole)) {
                remainder = Algebra.add(remainder, term);
            } else if (Integrability.holds(restricted(product.toExpr()), interval)) {
                parts.add(part);
            } else {
                return List.of();
            }
        }
        if (!parts.isEmpty() && !remainder.isConstant(0)) {
            others.times(remainder, 1);
            parts.add(part(others));
        }
        return parts;
    }

    private boolean gains(Part part, Part whole) {
        if (part.member() != null && !part.kernel().equals(whole.kernel())) {
            return part.kernel().hasY() || Frequency.isFast(Frequency.of(part.kernel(), interval), interval);
        }
        return part.alpha() < whole.alpha() || part.beta() < whole.beta();
    }

    private Expr restricted(Expr e) {
        Expr side = Algebra.scale(region.limits() == Limits.FROM_Y ? 1 : -1, Expr.DIFFERENCE);
        return region.limits() == Limits.WHOLE ? e : Algebra.where(Algebra.apply(Op.POSITIVE, side), e);
    }

    private Part part(Product typed) {
        Product product = typed;
        Notation.Match match = families.find(product, region);
        if (match == null) {
            product = Identities.withTidyExponentials(typed, interval);
            match = families.find(product, region);
        }
        Weight weight = weight(match == null ? product : match.rest(), match != null);
        Product rest = weight.rest();
        Expr kernel = match == null ? kernel(rest) : match.formula();
        boolean cut = conditions.stream().anyMatch(Product::hasBoth);
        if (cut) {
            kernel = Algebra.multiply(
                    kernel, rest.take(rest.bases(base -> isPartlyUndefined(base, rest.exponent(base)))));
        }
        Expr inner = guarded(rest.take(rest.bases(Expr::hasX)), condition -> !condition.hasY());
        Expr outer = guarded(rest.take(rest.bases(Expr::hasY)), condition -> !condition.hasX());
        cut |= match == null && !kernel.isConstant();
        return new Part(
                rest.coefficient(),
                outer,
                cut ? guarded(kernel, condition -> true) : kernel,
                match == null || cut ? null : match.kernel(),
                inner,
                weight.alpha(),
                weight.beta(),
                region.limits());
    }

    /** Recognises a factor in one variable that has to stay under a condition in both, as in (t > x+1)*sqrt(t-1). */
    private boolean isPartlyUndefined(Expr base, double exponent) {
        for (int i = 0; i <= PROBES; i++) {
            double point = interval.lower() + interval.length() * i / PROBES;
            if (Double.isNaN(Math.pow(base.valueAt(point, point), exponent))) {
                return true;
            }
        }
        return false;
    }

    /** Whole powers join the weight only if a family is then left without an inner factor. */
    private Weight weight(Product product, boolean ofFamily) {
        Weight weight = Weight.of(product, interval, false);
        if (ofFamily && !weight.rest().bases(Expr::hasX).isEmpty()) {
            Weight greedy = Weight.of(product, interval, true);
            return greedy.rest().bases(Expr::hasX).isEmpty() ? greedy : weight;
        }
        return weight;
    }

    /** Takes out the factors in both variables, with those in one that oscillate fast or whose pole they cancel. */
    private Expr kernel(Product product) {
        Expr mixed = product.take(product.bases(Product::hasBoth));
        List<Expr> kept = product.bases(base -> Frequency.isFast(Frequency.of(base, interval), interval)
                || (product.exponent(base) < 0 && !mixed.isConstant() && vanishesWith(mixed, base)));
        return Algebra.multiply(mixed, product.take(kept));
    }

    private boolean vanishesWith(Expr mixed, Expr base) {
        double[] probe = new Region(interval, Limits.WHOLE).probe(0.37);
        for (Features.Feature root : new Features(interval).of(new Critical(base, Critical.Kind.KINK))) {
            double there = base.hasX() ? mixed.valueAt(root.at(), probe[1]) : mixed.valueAt(probe[0], root.at());
            if (Math.abs(there) <= 1e-13 * Math.abs(mixed.valueAt(probe[0], probe[1]))) {
                return true;
            }
        }
        return false;
    }

    private Expr guarded(Expr e, Predicate<Expr> applies) {
        Expr result = e;
        for (Expr condition : conditions) {
            result = applies.test(condition) ? Algebra.where(condition, result) : result;
        }
        return result;
    }
}
