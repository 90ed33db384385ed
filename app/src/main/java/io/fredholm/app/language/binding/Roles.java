package io.fredholm.app.language.binding;

import io.fredholm.app.language.syntax.Node;
import io.fredholm.app.language.syntax.Statement;
import io.fredholm.app.language.syntax.Unsupported;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Which name is which in an equation.
 *
 * @param unknown the unknown function
 * @param variable the free variable; empty if the unknown is never applied to one
 * @param dummy a variable of integration that differs from the free one, for printing
 */
public record Roles(String unknown, String variable, String dummy) {
    /** How a name is applied to one argument. */
    private static final class Uses {
        final Node first;
        String variable = "";
        String dummy = "";

        Uses(Node first) {
            this.first = first;
        }

        int score() {
            return (dummy.isEmpty() ? 0 : 2) + (variable.isEmpty() ? 0 : 1);
        }
    }

    /** Finds the unknown: the undefined function that is applied to a variable of integration and to the free one. */
    public static Roles of(Statement statement, Names names) {
        Map<String, Uses> uses = new LinkedHashMap<>();
        survey(statement.left(), new ArrayList<>(), names, uses);
        survey(statement.right(), new ArrayList<>(), names, uses);
        Uses best = choose(uses, names);
        if (best == null) {
            throw statement
                    .span()
                    .error("the equation has no unknown: write it with its argument everywhere, as in f(x), and under a"
                            + " name that is neither a function nor a parameter");
        }
        String unknown = best.first.name();
        for (Uses other : uses.values()) {
            if (other != best && other.score() == 3 && !names.isFunction(other.first.name())) {
                throw other.first
                        .span()
                        .error("both " + unknown + " and " + other.first.name() + " are unknown, and "
                                + Unsupported.SYSTEM + ", with every other function written out as a formula");
            }
        }
        String dummy = best.dummy.isEmpty() || best.dummy.equals(best.variable) ? best.variable + "'" : best.dummy;
        return new Roles(unknown, best.variable, dummy);
    }

    private static @Nullable Uses choose(Map<String, Uses> uses, Names names) {
        Uses best = null;
        int bestRank = -1;
        for (Uses candidate : uses.values()) {
            String name = candidate.first.name();
            boolean borrowed = name.equalsIgnoreCase("gamma") || name.equalsIgnoreCase("beta") || isNumbered(name);
            int rank = names.isFunction(name) ? (borrowed && candidate.score() == 3 ? 3 : -1) : 2 * candidate.score();
            if (rank > bestRank) {
                best = candidate;
                bestRank = rank;
            }
        }
        return best;
    }

    private static boolean isNumbered(String name) {
        return Functions.withOrder(name) != null;
    }

    private static void survey(Node node, List<String> dummies, Names names, Map<String, Uses> uses) {
        if (node.kind() == Node.Kind.CALL && node.children().size() == 1) {
            Uses use = uses.computeIfAbsent(node.name(), name -> new Uses(node));
            Node argument = node.child(0);
            for (String dummy : dummies) {
                use.dummy = use.dummy.isEmpty() && argument.mentions(dummy) ? dummy : use.dummy;
            }
            boolean free = argument.isName() && !dummies.contains(argument.name());
            if (free && (use.variable.isEmpty() || isValue(use.variable, names))) {
                use.variable = argument.name();
            }
        }
        for (int i = 0; i < node.children().size(); i++) {
            boolean binds = node.kind() == Node.Kind.INTEGRAL && i == 0;
            List<String> inner = binds ? new ArrayList<>(dummies) : dummies;
            if (binds) {
                inner.add(node.name());
            }
            survey(node.child(i), inner, names, uses);
        }
    }

    private static boolean isValue(String name, Names names) {
        return names.isGiven(name) || !Double.isNaN(Names.constant(name));
    }
}
