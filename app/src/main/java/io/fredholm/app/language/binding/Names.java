package io.fredholm.app.language.binding;

import io.fredholm.app.language.syntax.FormulaException;
import io.fredholm.app.language.syntax.Node;
import io.fredholm.app.language.syntax.Vocabulary;
import io.fredholm.core.spi.KernelFamily;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The names that are known before a text is read.
 *
 * @param families the kernel families by name
 * @param given the parameters that have values
 */
public record Names(Map<String, KernelFamily> families, Set<String> given) implements Vocabulary {
    private static final Set<String> PI = Set.of("pi", "Pi", "PI");
    private static final Set<String> INFINITY = Set.of("inf", "Inf", "infinity", "Infinity", "oo");

    /** Returns the built-in names and these parameters. */
    public static Names of(Set<String> given) {
        return new Names(Map.of(), given);
    }

    @Override
    public boolean isFunction(String name) {
        return Functions.exists(name) || families.containsKey(name);
    }

    @Override
    public boolean isGiven(String name) {
        return given.contains(name);
    }

    @Override
    public String suggestion(String name) {
        List<String> known = Functions.names();
        known.addAll(families.keySet());
        return Spelling.suggestion(name, known);
    }

    /** Returns the value of a built-in constant, and NaN for any other name. */
    static double constant(String name) {
        if (INFINITY.contains(name)) {
            return Double.POSITIVE_INFINITY;
        }
        return PI.contains(name) ? Math.PI : name.equals("e") ? Math.E : Double.NaN;
    }

    /** Returns the first use of each name that needs a value, other than the variable. */
    public Map<String, Node> parameters(List<Node> formulas, String variable) {
        Map<String, Node> found = new LinkedHashMap<>();
        for (Node formula : formulas) {
            collect(formula, new ArrayList<>(List.of(variable)), found);
        }
        return found;
    }

    private void collect(Node node, List<String> variables, Map<String, Node> found) {
        String name = node.name();
        if (node.isName() && !variables.contains(name)) {
            if (Double.isNaN(constant(name)) || (name.equals("e") && isGiven(name))) {
                found.putIfAbsent(name, node);
            }
        }
        for (int i = 0; i < node.children().size(); i++) {
            Node child = node.child(i);
            if (node.kind() == Node.Kind.INTEGRAL && i == 0) {
                variables.add(name);
                collect(child, variables, found);
                variables.remove(variables.size() - 1);
            } else {
                collect(isKeyword(node, child) ? child.child(1) : child, variables, found);
            }
        }
    }

    /** Refuses the first call of a name that is neither a function nor the unknown. */
    public void requireKnownFunctions(List<Node> formulas, String unknown) {
        for (Node node : formulas) {
            boolean named = node.kind() == Node.Kind.CALL
                    && Character.isLetter(node.name().charAt(0));
            if (named && !node.name().equals(unknown) && !isFunction(node.name())) {
                throw undefined(node);
            }
            requireKnownFunctions(node.children(), unknown);
        }
    }

    FormulaException undefined(Node call) {
        String name = call.name();
        if (!Character.isLetter(name.charAt(0))) {
            return call.span().error(name + " has no meaning here; is a closing bracket ) missing before it?");
        }
        if (name.equalsIgnoreCase("delta") || name.equalsIgnoreCase("dirac") || name.equals("DiracDelta")) {
            return call.span().error("the delta function is not supported: carry out its integral by hand");
        }
        String suggestion = suggestion(name);
        return call.span()
                .error("unknown function " + name
                        + (suggestion.isEmpty()
                                ? ": write out its formula, or write " + name + "*(...) if it is a factor"
                                : suggestion));
    }

    /** Returns whether an argument of a call sets a parameter of a kernel family. */
    boolean isKeyword(Node call, Node argument) {
        return call.kind() == Node.Kind.CALL
                && families.containsKey(call.name())
                && argument.isCall("=")
                && argument.child(0).isName();
    }
}
