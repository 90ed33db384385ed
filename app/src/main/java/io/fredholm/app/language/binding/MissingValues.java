package io.fredholm.app.language.binding;

import io.fredholm.app.language.syntax.FormulaException;
import io.fredholm.app.language.syntax.Node;
import io.fredholm.app.language.syntax.Unsupported;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;

/** The refusal of names that have no value. */
public final class MissingValues {
    private static final Set<String> IMAGINARY = Set.of("i", "I", "j");
    private static final int MOST_LISTED = 6;

    private MissingValues() {}

    /** Returns whether a name without a value is most likely the imaginary unit. */
    public static boolean isImaginary(Node name) {
        return IMAGINARY.contains(name.name());
    }

    /** Returns the refusal, which points at the first name and suggests the nearest of those that are known. */
    public static FormulaException error(List<Node> missing, Set<String> known) {
        for (Node node : missing) {
            if (isImaginary(node)) {
                return node.span()
                        .error(Unsupported.COMPLEX + "; if " + node.name()
                                + " is a parameter, give it a value with --set");
            }
        }
        Node first = missing.get(0);
        Set<String> candidates = new TreeSet<>(known);
        candidates.addAll(List.of("pi", "e"));
        return first.span()
                .error(list(missing) + (missing.size() == 1 ? " has" : " have") + " no value: add --set " + first.name()
                        + "=VALUE" + Spelling.suggestion(first.name(), candidates));
    }

    /** Lists the names. */
    public static String list(List<Node> names) {
        StringJoiner list = new StringJoiner(", ");
        for (Node node : names.subList(0, Math.min(MOST_LISTED, names.size()))) {
            list.add(node.name());
        }
        return list + (names.size() > MOST_LISTED ? " and others" : "");
    }
}
