package org.sieveatlas.cli.arguments;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.sieveatlas.cli.output.Failure;
import org.sieveatlas.cli.output.Text;
import org.sieveatlas.eratosthenes.library.Internals.Tuplets;

/** A command line sorted into its parts, each still as it was typed. An option that takes no value has no values. */
public record Arguments(Syntax syntax, List<String> operands, Map<Option, List<String>> options) {
    public boolean has(Option option) {
        return options.containsKey(option);
    }

    public List<String> values(Option option) {
        return options.getOrDefault(option, List.of());
    }

    public Optional<String> value(Option option) {
        return has(option) ? Optional.of(values(option).get(0)) : Optional.empty();
    }

    public long number(int index) {
        return NumberParser.parse(operands.get(index));
    }

    /** Returns the first operand in lower case, if it is one of these names. */
    public String function(List<String> names) {
        String name = operands.get(0).toLowerCase(Locale.ROOT);
        if (!names.contains(name)) {
            throw Failure.refusal(syntax.name() + " takes " + Text.either(names) + " first, not "
                    + Text.quote(operands.get(0)) + Suggestions.didYouMean(name, names));
        }
        return name;
    }

    /** Reads {@code [START] STOP}. After a function they come one place later, and the start is 1 unless given. */
    public Window window() {
        int first = syntax.operands() == Syntax.Operands.FUNCTION ? 1 : 0;
        if (operands.size() == first + 1) {
            return new Window(first, number(first));
        }
        long start = number(first);
        long stop = number(first + 1);
        if (start > stop) {
            throw Failure.refusal("the start, " + start + ", is above the stop, " + stop + hintAboutSpaces());
        }
        return new Window(start, stop);
    }

    /** Returns an option's value as a number within these bounds. */
    public int numberBetween(Option option, int least, int most) {
        String typed = value(option).orElseThrow();
        long number;
        try {
            number = NumberParser.parse(typed);
        } catch (Failure notANumber) {
            number = -1;
        }
        if (number < least || number > most) {
            throw Failure.refusal(
                    option.flag + " takes a whole number from " + least + " to " + most + ", not " + Text.quote(typed));
        }
        return (int) number;
    }

    /** Returns the kind of tuplet that {@code --tuplets} asks for. */
    public Optional<Tuplets> tuplet() {
        return has(Option.TUPLETS) ? Optional.of(new Tuplets(numberBetween(Option.TUPLETS, 2, 6))) : Optional.empty();
    }

    /** Tells whether the numbers are to come from standard input. */
    public boolean readsInput() {
        return operands.isEmpty() || operands.equals(List.of("-"));
    }

    /** Reads every operand, so that a bad one is refused before any is answered. */
    public long[] numbers() {
        if (operands.contains("-")) {
            throw Failure.refusal("'-' stands for standard input, and must come alone" + hintAboutSpaces());
        }
        long[] numbers = new long[operands.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = number(i);
        }
        return numbers;
    }

    /** Returns the chosen format in lower case, or the command's default. */
    public String format() {
        List<String> formats = syntax.formats();
        String typed = value(Option.FORMAT).orElse(formats.get(0));
        String format = typed.toLowerCase(Locale.ROOT);
        if (!formats.contains(format)) {
            throw Failure.refusal("--format takes " + Text.either(formats) + ", not " + Text.quote(typed));
        }
        return format;
    }

    public void checkOperandCount() {
        if (has(Option.COLUMN) && (has(Option.RANGE) || !readsInput())) {
            throw Failure.refusal("--column reads a table from standard input, so it cannot go with "
                    + (has(Option.RANGE)
                            ? "--range"
                            : Text.quote(operands.get(operands.get(0).equals("-") ? 1 : 0)))
                    + "\nWrite it as in: sieve " + syntax.name() + " --column 'Order no' < table.csv");
        }
        Syntax.Operands shape = syntax.operands();
        if (operands.size() < shape.fewest) {
            String needed = shape == Syntax.Operands.FUNCTION ? "a function and a number" : "a number";
            throw Failure.refusal(syntax.name() + " needs " + needed + ": sieve " + syntax.name() + " " + shape.label
                    + syntax.pointerToHelp());
        }
        if (operands.size() > shape.most) {
            throw Failure.refusal(syntax.name() + " takes " + (shape.most == 0 ? "no operands" : shape.label) + ", so "
                    + Text.quote(operands.get(shape.most)) + " is one too many" + hintAboutSpaces()
                    + syntax.pointerToHelp());
        }
    }

    /** Recognises a number that the shell has cut into pieces, as in 1 000 000 or 2^32 - 1. */
    private String hintAboutSpaces() {
        boolean cut = operands.stream().skip(1).anyMatch(operand -> operand.matches("0\\d\\d|[-+*^/]|\\*\\*|<<"));
        return cut ? "\nPut quotes round a number that has spaces in it." : "";
    }
}
