package io.fredholm.app;

import io.fredholm.app.options.Entry;
import io.fredholm.app.options.Option;
import io.fredholm.app.options.Options;
import io.fredholm.app.options.Verb;
import io.fredholm.app.output.Console;
import io.fredholm.core.InvalidInputException;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Reads the arguments of the process. */
final class Grammar {
    /** An argument that starts with one dash, and is too much like a formula to be a short option. */
    private static final Pattern NEGATED_FORMULA =
            Pattern.compile("-(?!-)(?![A-Za-z]+$)(?!n[=\\d][^=]*$).+", Pattern.DOTALL);

    /**
     * A command with its arguments.
     *
     * @param problems the equation, or the names of problem files
     * @param isCheck whether the command is {@code plugins check}
     */
    record Invocation(Verb verb, List<String> problems, Options options, boolean isCheck) {}

    private Grammar() {}

    /** Returns the command to run, or nothing if the arguments asked only for text, which is then printed. */
    static Optional<Invocation> parse(List<String> arguments, Console console) {
        CommandLine root = CommandTree.create();
        ParseResult result = parse(root, arguments);
        while (result.hasSubcommand() && !result.isUsageHelpRequested() && !result.isVersionHelpRequested()) {
            result = result.subcommand();
        }
        CommandLine command = result.commandSpec().commandLine();
        if (result.isVersionHelpRequested()) {
            console.print("fredholm " + version() + "\n");
        } else if (result.isUsageHelpRequested()) {
            console.print(usage(command));
        } else if (command.getParent() == null) {
            throw new InvalidInputException(
                    "a command is missing\n" + usage(root).stripTrailing());
        } else if (command.getCommandName().equals(CommandTree.COMPLETION)) {
            console.print(AutoComplete.bash("fredholm", root));
        } else {
            return Optional.of(invocation(Verb.valueOf(command.getCommandName().toUpperCase(Locale.ROOT)), result));
        }
        return Optional.empty();
    }

    private static ParseResult parse(CommandLine root, List<String> arguments) {
        if (arguments.stream().anyMatch(argument -> argument.indexOf('\uFFFD') >= 0)) {
            throw new InvalidInputException("an argument has characters that this locale cannot decode; use a UTF-8"
                    + " locale, as in LC_ALL=C.UTF-8, or put the equation in a problem file");
        }
        try {
            // A space in front keeps a formula such as -h(0) from being taken for an option.
            return root.parseArgs(arguments.stream()
                    .map(argument -> NEGATED_FORMULA.matcher(argument).matches() ? " " + argument : argument)
                    .toArray(String[]::new));
        } catch (ParameterException refusal) {
            throw new InvalidInputException(explain(refusal));
        }
    }

    private static String unshielded(String argument) {
        return argument.startsWith(" -") ? argument.substring(1) : argument;
    }

    private static String explain(ParameterException refusal) {
        String help = "; see " + refusal.getCommandLine().getCommandSpec().qualifiedName() + " --help";
        if (!(refusal instanceof UnmatchedArgumentException unmatched)
                || unmatched.getUnmatched().isEmpty()) {
            return refusal.getMessage() + help;
        }
        String word = unmatched.getUnmatched().get(0).strip();
        if (refusal.getCommandLine().getParent() == null) {
            return "a command comes first: solve, study, eig or plugins, not " + word + help;
        }
        List<String> near = unmatched.getSuggestions();
        return refusal.getCommandLine().getCommandName() + " does not take " + word
                + (unmatched.isUnknownOption() && !near.isEmpty() ? " (it has " + String.join(", ", near) + ")" : "")
                + help;
    }

    private static Invocation invocation(Verb verb, ParseResult result) {
        Map<Option, List<Entry>> entries = new EnumMap<>(Option.class);
        for (Option option : Option.values()) {
            OptionSpec matched = result.matchedOption(option.flag());
            if (matched != null) {
                List<String> texts = option.arity() == Option.Arity.FLAG
                        ? List.of(String.valueOf(matched.<Object>getValue()))
                        : matched.stringValues();
                entries.put(
                        option,
                        texts.stream()
                                .map(text -> new Entry(unshielded(text), option.flag()))
                                .toList());
            }
        }
        List<String> problems = result.matchedPositionalValue(0, List.of());
        if (verb == Verb.PLUGINS) {
            if (!problems.isEmpty() && !problems.equals(List.of(CommandTree.CHECK))) {
                throw new InvalidInputException("plugins does not take " + String.join(" ", problems)
                        + "; it takes the word check, and a folder goes after --plugins");
            }
            return new Invocation(verb, List.of(), Options.of(entries), !problems.isEmpty());
        }
        if (problems.isEmpty()) {
            throw new InvalidInputException(verb.word()
                    + " needs an equation in quotes, or a problem file; see fredholm " + verb.word() + " --help");
        }
        if (problems.size() > 1 && !(verb == Verb.STUDY && problems.stream().allMatch(Options::namesFile))) {
            throw new InvalidInputException(
                    verb.word() + " takes one problem, but " + problems.get(1).strip()
                            + " follows it; put the whole equation in quotes, and write a list with commas and no spaces");
        }
        return new Invocation(verb, problems, Options.of(entries), false);
    }

    private static String usage(CommandLine command) {
        return command.getUsageMessage(CommandLine.Help.Ansi.OFF).replace(System.lineSeparator(), "\n");
    }

    private static String version() {
        return Optional.ofNullable(Grammar.class.getModule().getDescriptor())
                .flatMap(descriptor -> descriptor.rawVersion())
                .orElse("(not run as a module)");
    }
}
