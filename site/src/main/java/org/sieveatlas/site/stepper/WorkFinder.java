package org.sieveatlas.site.stepper;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sieveatlas.site.stepper.Listing.Line;

/** Finds the statement that a probe call reports, which is the one that the stepper lights. */
final class WorkFinder {
    /** A call may name its statement by a part of it: {@code probe.cross(x, p); // stepper: before list.unlink}. */
    private static final String ORDER = "// stepper:";

    private static final Pattern NAMED = Pattern.compile(ORDER + " (before|after) (.+)");

    /** These calls announce work. Every other reports what has just been done. */
    private static final Pattern ANNOUNCES = Pattern.compile("probe\\.(phase|skip|roll|triple)\\(");

    private WorkFinder() {}

    /** Returns the number of the line to light for a step that is reported from the line at this index. */
    static int lineFor(List<Line> lines, int index) {
        if (!lines.get(index).clean().isEmpty()) {
            return lines.get(index).number();
        }
        int start = index;
        while (start > 0
                && lines.get(start - 1).clean().isEmpty()
                && goesOn(lines.get(start - 1).text())) {
            start--;
        }
        List<Line> earlier = statements(lines.subList(0, start));
        List<Line> later = statements(lines.subList(index, lines.size()));
        if (lines.get(index).text().contains(ORDER)) {
            return named(lines.get(index).text().strip(), earlier, later).number();
        }
        String call = lines.get(start).text();
        Optional<Line> previous = earlier.stream().reduce((first, last) -> last);
        if (previous.isPresent()
                && previous.get().text().strip().startsWith("} else")
                && code(previous.get()).equals("}")) {
            // The else is hidden with its calls, so the work is the test that chose it.
            int indent = previous.get().indent();
            return earlier.stream()
                    .filter(line -> line.indent() == indent && code(line).contains("if ("))
                    .reduce((first, last) -> last)
                    .orElse(previous.get())
                    .number();
        }
        Optional<Line> next =
                later.stream().filter(line -> !code(line).equals("}")).findFirst();
        boolean looksAhead = ANNOUNCES.matcher(call).find()
                || (previous.isPresent() && code(previous.get()).equals("}"))
                || (call.contains("probe.test(")
                        && next.isPresent()
                        && code(next.get()).startsWith("if ("));
        return (looksAhead ? next.or(() -> previous) : previous.or(() -> next))
                .orElse(lines.get(index))
                .number();
    }

    /** Returns the nearest statement that has the quoted text, on the side that the call's order gives. */
    private static Line named(String call, List<Line> earlier, List<Line> later) {
        Matcher order = NAMED.matcher(call);
        if (!order.find()) {
            throw new IllegalArgumentException(
                    "write 'before' or 'after', and then a part of a statement, in this order to the stepper: " + call);
        }
        boolean isLater = order.group(1).equals("before");
        List<Line> side = isLater ? later : earlier;
        return side.stream()
                .filter(line -> code(line).contains(order.group(2)))
                .reduce((first, last) -> isLater ? first : last)
                .orElseThrow(
                        () -> new IllegalArgumentException("no statement fits this order to the stepper: " + call));
    }

    /** Returns the first line of each statement. */
    private static List<Line> statements(List<Line> lines) {
        List<Line> code = lines.stream().filter(line -> !code(line).isEmpty()).toList();
        return code.stream()
                .filter(line -> code.indexOf(line) == 0
                        || !goesOn(code.get(code.indexOf(line) - 1).clean()))
                .toList();
    }

    private static boolean goesOn(String text) {
        return !text.replaceFirst("//.*", "").strip().matches(".*[;{}]");
    }

    private static String code(Line line) {
        return line.clean().strip().replaceFirst("\\s*//.*|^/?\\*.*", "");
    }
}
