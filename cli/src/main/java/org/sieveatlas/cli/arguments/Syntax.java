package org.sieveatlas.cli.arguments;

import java.util.List;

/**
 * What a command accepts, and its help.
 *
 * @param formats the values of {@code --format}, the default first
 * @param description its first line is the summary in the list of commands
 * @param examples one a line: a command line, two spaces or more, and what it does
 */
public record Syntax(
        String name,
        Operands operands,
        List<Option> options,
        List<String> formats,
        String description,
        String examples) {

    /** The shapes that a command's operands take. */
    public enum Operands {
        NONE("", 0, 0),
        ONE("N", 1, 1),
        WINDOW("[START] STOP", 1, 2),
        FUNCTION("FUNCTION [START] STOP", 2, 3),
        MANY("[N...]", 0, Integer.MAX_VALUE);

        final String label;
        final int fewest;
        final int most;

        Operands(String label, int fewest, int most) {
            this.label = label;
            this.fewest = fewest;
            this.most = most;
        }
    }

    public Syntax(String name, Operands operands, List<Option> options, String description, String examples) {
        this(name, operands, options, List.of(), description, examples);
    }

    /** Returns the line that ends a message about a misuse of this command. */
    public String pointerToHelp() {
        return "\nTry 'sieve " + name + " --help'.";
    }
}
