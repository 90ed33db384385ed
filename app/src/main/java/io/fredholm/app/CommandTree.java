package io.fredholm.app;

import io.fredholm.app.options.Option;
import io.fredholm.app.options.Verb;
import io.fredholm.app.output.Format;
import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The commands and their options, in picocli's terms. Values stay text, so that a problem file's are read alike. */
final class CommandTree {
    static final String COMPLETION = "completion";
    static final String CHECK = "check";

    private CommandTree() {}

    /** Returns a new parser. */
    static CommandLine create() {
        CommandSpec root = command("fredholm", Help.SUMMARY, Help.EXAMPLES);
        root.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
        for (Verb verb : Verb.values()) {
            root.addSubcommand(verb.word(), command(verb));
        }
        root.addSubcommand(COMPLETION, command(COMPLETION, Help.COMPLETION, ""));
        return new CommandLine(root).setExpandAtFiles(false);
    }

    private static CommandSpec command(String name, String summary, String examples) {
        CommandSpec command = CommandSpec.create().name(name);
        command.usageMessage()
                .description(summary)
                .footer(examples.stripTrailing())
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .width(100)
                .longOptionsMaxWidth(24);
        return command.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
    }

    private static CommandSpec command(Verb verb) {
        CommandSpec command = command(verb.word(), Help.summary(verb), Help.examples(verb));
        if (verb == Verb.PLUGINS) {
            command.addPositional(words("[" + CHECK + "]", Help.CHECK)
                    .completionCandidates(List.of(CHECK))
                    .build());
        }
        for (Option option : Option.values()) {
            if (option == Option.EQUATION && option.appliesTo(verb)) {
                command.addPositional(words(option.label(), option.help()).build());
            } else if (option.appliesTo(verb)) {
                command.addOption(option(option));
            }
        }
        return command;
    }

    private static PositionalParamSpec.Builder words(String label, String help) {
        return PositionalParamSpec.builder()
                .index("0..*")
                .arity("0..*")
                .type(List.class)
                .auxiliaryTypes(String.class)
                .paramLabel(label)
                .hideParamSyntax(true)
                .description(help);
    }

    private static OptionSpec option(Option option) {
        OptionSpec.Builder spec = OptionSpec.builder(option.flag()).description(option.help());
        if (option.arity() == Option.Arity.FLAG) {
            return spec.type(boolean.class).build();
        }
        if (option == Option.FORMAT) {
            spec.completionCandidates(Arrays.stream(Format.values())
                    .map(format -> format.name().toLowerCase(Locale.ROOT))
                    .toList());
        }
        // The completion script offers file names for options of this type.
        Class<?> type = List.of("FILE", "DIR").contains(option.label()) ? File.class : String.class;
        return spec.paramLabel(option.label())
                .arity("1")
                .type(option.arity() == Option.Arity.MANY ? List.class : type)
                .auxiliaryTypes(type)
                .build();
    }
}
