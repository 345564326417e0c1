package org.sieveatlas.site.stepper;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A method, or a group of fields, from a tagged region of a source file.
 *
 * @param file the file's path below its source folder, as in a stack trace
 */
record Listing(String file, List<Line> lines) {
    /** A line of code, with its number in the file. */
    record Line(int number, String text) {
        int indent() {
            return text.length() - text.stripLeading().length();
        }
    }

    private static final Pattern CALLOUT = Pattern.compile("\\s*//(\\s*<\\d+>)+$|(\\s+<\\d+>)+$");

    /** The lines that say nothing of the algorithm: annotations, and the heads of types. */
    private static final Pattern NOISE = Pattern.compile("\\s*(@\\w+.*|(\\w+ )*(class|interface) \\w+.*\\{)");

    /** Returns the tagged code of a file member by member, dedented, without its tags and callouts. */
    static List<Listing> in(String file, List<String> source) {
        List<List<Line>> members = new ArrayList<>();
        int openTags = 0;
        boolean afterGap = true;
        for (int i = 0; i < source.size(); i++) {
            Line line = new Line(i + 1, CALLOUT.matcher(source.get(i)).replaceFirst(""));
            if (line.text().strip().startsWith("// tag::")) {
                if (openTags++ == 0) {
                    members.add(new ArrayList<>());
                }
            } else if (line.text().strip().startsWith("// end::")) {
                openTags--;
            } else if (line.text().isBlank()) {
                afterGap = true;
            } else if (openTags > 0 && !NOISE.matcher(line.text()).matches()) {
                add(line, afterGap, members);
                afterGap = false;
            }
        }
        return members.stream()
                .filter(lines -> !lines.isEmpty())
                .map(lines -> new Listing(file, dedent(lines)))
                .toList();
    }

    /** A member ends at a blank line that is not inside it, or at the brace that closes its type. */
    private static void add(Line line, boolean afterGap, List<List<Line>> members) {
        List<Line> member = members.get(members.size() - 1);
        int depth = member.isEmpty() ? 1 : line.indent() - member.get(0).indent();
        if (depth < 0 || (depth == 0 && afterGap)) {
            members.add(new ArrayList<>(List.of(line)));
        } else {
            member.add(line);
        }
    }

    private static List<Line> dedent(List<Line> lines) {
        int indent = lines.get(0).indent();
        return lines.stream()
                .map(line -> new Line(line.number(), line.text().substring(indent)))
                .toList();
    }
}
