package io.fredholm.app.options;

import static io.fredholm.app.options.Verb.EIG;
import static io.fredholm.app.options.Verb.SOLVE;
import static io.fredholm.app.options.Verb.STUDY;

import java.util.List;
import java.util.Locale;

/** Everything that can be set. The command line, its help and the keys of a problem file are all made from this. */
public enum Option {
    EQUATION(
            Arity.ONE,
            "EQUATION|FILE.toml",
            "The equation as you would write it, or a problem file.",
            SOLVE,
            STUDY,
            EIG),
    SET(
            Arity.MANY,
            "NAME=VALUE",
            "A parameter. For solve and eig, a list, a:b:count or a:b:count:log sweeps it.",
            SOLVE,
            STUDY,
            EIG),
    AT(Arity.MANY, "POINTS", "Where to evaluate: a list, or a:b:count.", SOLVE, STUDY, EIG),
    EVAL(Arity.MANY, "FORMULA", "A number made from the solution, such as f(0) or int(f(x), x, 0, 1).", SOLVE, EIG),
    INTERVAL(
            Arity.ONE,
            "A,B",
            "The range of the free variable, where the limits do not give it (Volterra).",
            SOLVE,
            STUDY,
            EIG),
    COUNT(Arity.ONE, "K", "How many eigenvalues; by default 6.", EIG),
    TOL(
            Arity.ONE,
            "T",
            "The relative error to aim at; by default 1e-10. For study, that of the reference.",
            SOLVE,
            STUDY,
            EIG),
    METHOD(
            Arity.MANY,
            "SPEC",
            "auto, or a name that 'fredholm plugins' lists, with any arguments: name(key=value). For study, a list.",
            SOLVE,
            STUDY,
            EIG),
    N(Arity.MANY, "N", "A fixed number of unknowns in place of a tolerance. For study, a list.", SOLVE, STUDY, EIG),
    ITERATE(Arity.FLAG, "", "Report the iterated solution g + K f_n in place of f_n.", SOLVE, STUDY),
    SPACE(
            Arity.ONE,
            "G,D",
            "The norm's weight (1-y)^G (1+y)^D; by default 0,0, or what unbounded data need.",
            SOLVE,
            STUDY,
            EIG),
    BREAKS(Arity.MANY, "LIST", "Points at which the data are rough, as a hint.", SOLVE, STUDY, EIG),
    CONDITION(
            Arity.FLAG,
            "",
            "Give the system's exact condition number. Up to 1024 unknowns, study always does.",
            SOLVE,
            STUDY),
    EXACT(Arity.ONE, "FORMULA", "The exact solution, to measure against.", STUDY),
    REFERENCE(Arity.ONE, "SPEC", "The method whose solution is measured against; by default auto.", STUDY),
    REFERENCE_N(Arity.ONE, "N", "The size of the reference; by default what the tightest tolerance needs.", STUDY),
    FORMAT(
            Arity.ONE,
            "FORMAT",
            "table, csv or json; by default what the name of --output says, or table.",
            Verb.values()),
    OUTPUT(Arity.ONE, "FILE", "Write the results to this file.", Verb.values()),
    PLOT(Arity.ONE, "FILE", "Draw the results in this .png or .svg file.", SOLVE, STUDY, EIG),
    THREADS(Arity.ONE, "COUNT", "The most threads to use; by default one for each core.", SOLVE, STUDY, EIG),
    PLUGINS(Arity.MANY, "DIR", "A folder with more plugin jars. They are code that you trust.", Verb.values());

    /** How many values an option takes. */
    public enum Arity {
        FLAG,
        ONE,
        MANY
    }

    private final Arity arity;
    private final String label;
    private final String help;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Verb> verbs;

    Option(Arity arity, String label, String help, Verb... verbs) {
        this.arity = arity;
        this.label = label;
        this.help = help;
        this.verbs = List.of(verbs);
    }

    /** Returns the key in a problem file. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns the name on the command line. */
    public String flag() {
        return (key().length() == 1 ? "-" : "--") + key();
    }

    /** Returns how many values it takes. */
    public Arity arity() {
        return arity;
    }

    /** Returns what stands for the value in the help. */
    public String label() {
        return label;
    }

    /** Returns a sentence or two of help. */
    public String help() {
        return help;
    }

    /** Returns whether the command takes this option. */
    public boolean appliesTo(Verb verb) {
        return verbs.contains(verb);
    }
}
