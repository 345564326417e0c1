package org.sieveatlas.cli.arguments;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.sieveatlas.cli.output.TextTable;
import picocli.CommandLine.Model.UsageMessageSpec;

/** The wording and layout of {@code --help}. */
final class Help {
    static final String EXAMPLES = """
            sieve count 1e9                            how many primes up to a billion
            sieve list 2^32-100 2^32                   the last primes of 32 bits
            sieve factor 360                           360: 2 2 2 3 3 5
            sieve trace 27 --sieve gries-misra-guarded  watch a sieve work
            sieve compare --help                       more about one command
            """;

    private static final int SYNOPSIS_WIDTH = 72;

    private Help() {}

    static String version() {
        return Objects.requireNonNullElse(Help.class.getPackage().getImplementationVersion(), "(unpackaged)");
    }

    static void describeProgram(UsageMessageSpec usage) {
        layOut(usage, "sieve COMMAND [ARGUMENTS]", "Counts, lists, factors and sums with the sieves of Sieve Atlas.");
        usage.commandListHeading("%nCommands:%n")
                .footer(
                        examples(EXAMPLES),
                        NumberParser.FORMS,
                        "Exit status: 0 done, 2 bad input or a refused size, 1 anything else.");
    }

    static void describe(Syntax syntax, UsageMessageSpec usage) {
        layOut(usage, synopsis(syntax), syntax.description());
        if (syntax.operands() == Syntax.Operands.NONE) {
            usage.footer(examples(syntax.examples()).stripTrailing());
        } else {
            usage.footer(examples(syntax.examples()), NumberParser.FORMS);
        }
    }

    private static void layOut(UsageMessageSpec usage, String synopsis, String description) {
        usage.customSynopsis(synopsis)
                .descriptionHeading("%n")
                .description(description.lines().toArray(String[]::new))
                .optionListHeading("%nOptions:%n")
                .sortOptions(false)
                .footerHeading("%nExamples:%n");
    }

    private static String synopsis(Syntax syntax) {
        StringBuilder options = new StringBuilder();
        List<String> sources = new ArrayList<>(List.of(syntax.operands().label));
        for (Option option : syntax.options()) {
            String value = option == Option.FORMAT ? String.join("|", syntax.formats()) : option.valueLabel;
            String usage = (option.flag + " " + value).strip();
            switch (option) {
                case RANGE -> sources.add(usage + " START STOP");
                case COLUMN -> sources.add(usage);
                case TRACED_SIEVE -> options.append(" " + usage);
                default -> options.append(" [" + usage + "]");
            }
        }
        return sources.stream()
                .map(source -> wrapped(("sieve " + syntax.name() + " " + source).strip() + options))
                .collect(Collectors.joining("%n       "));
    }

    /** Breaks a long synopsis between two options, where picocli would break it anywhere. */
    private static String wrapped(String synopsis) {
        int cut = synopsis.lastIndexOf(" [", SYNOPSIS_WIDTH - 12);
        return synopsis.length() <= SYNOPSIS_WIDTH
                ? synopsis
                : synopsis.substring(0, cut) + "%n            " + synopsis.substring(cut);
    }

    private static String examples(String examples) {
        TextTable table = new TextTable("ll");
        examples.lines().forEach(example -> table.row(example.split(" {2,}", 2)));
        return String.join("\n", table.lines()).indent(2);
    }
}
