package org.sieveatlas.cli.commands;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.sieveatlas.catalog.StepCounter;
import org.sieveatlas.cli.commands.ComparedSieve.Status;
import org.sieveatlas.cli.output.Json;
import org.sieveatlas.cli.output.Output;
import org.sieveatlas.cli.output.Text;
import org.sieveatlas.cli.output.TextTable;

/** Prints a comparison: for people with the fastest first, and for programs in the order asked for. */
record ComparisonReport(List<ComparedSieve> entries, long stop, Output out) {
    void print(String format) {
        switch (format) {
            case "json" ->
                out.line(Json.format(entries.stream().map(this::fields).toList()));
            case "csv" -> printCsv();
            default -> printTable();
        }
    }

    private void printTable() {
        List<ComparedSieve> ranked = entries.stream()
                .filter(ComparedSieve::ran)
                .sorted(Comparator.comparingLong(entry -> entry.nanos))
                .toList();
        if (!ranked.isEmpty()) {
            TextTable table = new TextTable("lrrrrrl").row("sieve", "time", "ratio", "memory", "crossings", "steps");
            for (ComparedSieve entry : ranked) {
                table.row(
                        entry.id(),
                        Text.duration(entry.nanos),
                        String.format(Locale.ROOT, "%.1f", (double) entry.nanos / (double) ranked.get(0).nanos),
                        Text.bytes(entry.bytes),
                        entry.counts
                                .map(counts -> Text.grouped(counts.crossings()))
                                .orElse("-"),
                        entry.counts.map(counts -> Text.grouped(counts.steps())).orElse("-"),
                        entry.status == Status.AGREES ? "" : entry.status.text);
            }
            table.lines().forEach(out::line);
        }
        printVerdict();
        List<ComparedSieve> leftOut = withStatus(Status.LEFT_OUT);
        if (!leftOut.isEmpty()) {
            TextTable reasons = new TextTable("ll");
            leftOut.forEach(entry -> reasons.row("  " + entry.id(), entry.reason));
            out.line("\nLeft out:");
            reasons.lines().forEach(out::line);
        }
    }

    private void printVerdict() {
        List<ComparedSieve> agreeing = withStatus(Status.AGREES);
        if (agreeing.isEmpty()) {
            return;
        }
        int entered = entries.size() - withStatus(Status.LEFT_OUT).size();
        String who;
        if (agreeing.size() == 1) {
            who = agreeing.get(0).id() + " finds ";
        } else if (agreeing.size() < entered) {
            who = agreeing.size() + " of the " + entered + " sieves agree on the ";
        } else {
            who = (entered == 2 ? "Both" : "All " + entered) + " sieves agree on the ";
        }
        out.line("\n" + who + Text.counted(agreeing.get(0).answer.count(), "prime") + " up to " + Text.grouped(stop)
                + ".");
    }

    private List<ComparedSieve> withStatus(Status status) {
        return entries.stream().filter(entry -> entry.status == status).toList();
    }

    private void printCsv() {
        out.line(String.join(",", fields(entries.get(0)).keySet()));
        for (ComparedSieve entry : entries) {
            out.line(fields(entry).values().stream()
                    .map(ComparisonReport::csvCell)
                    .collect(Collectors.joining(",")));
        }
    }

    /** No cell can pass for a formula: an id begins with a letter or digit, and a reason with our words or a class. */
    private static String csvCell(Object value) {
        String text = value == null ? "" : value.toString();
        return text.matches("[-\\w ]*") ? text : '"' + text.replace("\"", "\"\"") + '"';
    }

    private Map<String, Object> fields(ComparedSieve entry) {
        boolean ran = entry.ran();
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("id", entry.id());
        fields.put("n", stop);
        fields.put("status", entry.status.text);
        fields.put("primes", ran ? entry.answer.count() : null);
        fields.put("nanoseconds", ran ? entry.nanos : null);
        fields.put("bytes", ran ? entry.bytes : null);
        fields.put("crossings", entry.counts.map(StepCounter.Counts::crossings).orElse(null));
        fields.put("reason", entry.reason.isEmpty() ? null : entry.reason);
        fields.put("steps", entry.counts.map(StepCounter.Counts::steps).orElse(null));
        return fields;
    }
}
