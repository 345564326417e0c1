package org.sieveatlas.site.stepper;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A tagged region of a source file, as the stepper shows it.
 *
 * @param file the file's path below its source folder, as in a stack trace
 */
record Listing(String file, List<Line> lines) {
    /** A line of code, with its number in the file. */
    record Line(int number, String text) {}

    private static final Pattern CALLOUT = Pattern.compile("\\s*//(\\s*<\\d+>)+$|(\\s+<\\d+>)+$");

    /** Returns the outermost tagged regions of a file, dedented, without their tags and callouts. */
    static List<Listing> in(String file, List<String> source) {
        List<Listing> listings = new ArrayList<>();
        List<Line> lines = new ArrayList<>();
        int openTags = 0;
        for (int i = 0; i < source.size(); i++) {
            String text = source.get(i);
            if (text.strip().startsWith("// tag::")) {
                openTags++;
            } else if (text.strip().startsWith("// end::")) {
                if (--openTags == 0) {
                    listings.add(new Listing(file, dedent(lines)));
                    lines.clear();
                }
            } else if (openTags > 0 && !text.isBlank() && !text.strip().equals("@Override")) {
                lines.add(new Line(i + 1, CALLOUT.matcher(text).replaceFirst("")));
            }
        }
        return listings;
    }

    private static List<Line> dedent(List<Line> lines) {
        List<Line> written =
                lines.stream().filter(line -> !line.text().isBlank()).toList();
        int indent = written.stream()
                .mapToInt(line ->
                        line.text().length() - line.text().stripLeading().length())
                .min()
                .orElse(0);
        return written.stream()
                .map(line -> new Line(line.number(), line.text().substring(indent)))
                .toList();
    }
}
