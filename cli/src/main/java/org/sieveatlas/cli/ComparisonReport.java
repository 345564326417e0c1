package org.sieveatlas.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.sieveatlas.cli.Contestant.Status;

/** Prints a comparison: for people with the fastest first, and for programs in the order asked for. */
record ComparisonReport(List<Contestant> field, long stop, Output out) {
    void print(String format) {
        switch (format) {
            case "json" -> printJson();
            case "csv" -> printCsv();
            default -> printTable();
        }
    }

    private void printTable() {
        List<Contestant> ranked = field.stream()
                .filter(Contestant::ran)
                .sorted(Comparator.comparingLong(Contestant::nanos))
                .toList();
        if (!ranked.isEmpty()) {
            TextTable table = new TextTable("lrrrrl").row("sieve", "time", "ratio", "memory", "crossings");
            for (Contestant contestant : ranked) {
                table.row(
                        contestant.id(),
                        Text.duration(contestant.nanos()),
                        String.format(
                                Locale.ROOT,
                                "%.1f",
                                (double) contestant.nanos()
                                        / (double) ranked.get(0).nanos()),
                        Text.bytes(contestant.bytes()),
                        contestant.crossings().isPresent()
                                ? Text.grouped(contestant.crossings().getAsLong())
                                : "-",
                        contestant.status() == Status.AGREES ? "" : contestant.status().text);
            }
            table.lines().forEach(out::line);
        }
        printVerdict();
        List<Contestant> leftOut = withStatus(Status.LEFT_OUT);
        if (!leftOut.isEmpty()) {
            TextTable reasons = new TextTable("ll");
            leftOut.forEach(contestant -> reasons.row("  " + contestant.id(), contestant.reason()));
            out.line("\nLeft out:");
            reasons.lines().forEach(out::line);
        }
    }

    private void printVerdict() {
        List<Contestant> agreeing = withStatus(Status.AGREES);
        if (agreeing.isEmpty()) {
            return;
        }
        int entered = field.size() - withStatus(Status.LEFT_OUT).size();
        String who;
        if (agreeing.size() == 1) {
            who = agreeing.get(0).id() + " finds ";
        } else if (agreeing.size() < entered) {
            who = agreeing.size() + " of the " + entered + " sieves agree on the ";
        } else {
            who = (entered == 2 ? "Both" : "All " + entered) + " sieves agree on the ";
        }
        out.line("\n" + who + Text.counted(agreeing.get(0).answer().count(), "prime") + " up to " + Text.grouped(stop)
                + ".");
    }

    private List<Contestant> withStatus(Status status) {
        return field.stream()
                .filter(contestant -> contestant.status() == status)
                .toList();
    }

    private void printJson() {
        JsonArray array = new JsonArray();
        field.forEach(contestant -> array.add(fields(contestant)));
        out.line(Json.format(array));
    }

    private void printCsv() {
        out.line(String.join(",", fields(field.get(0)).keySet()));
        for (Contestant contestant : field) {
            out.line(fields(contestant).asMap().values().stream()
                    .map(ComparisonReport::csvCell)
                    .collect(Collectors.joining(",")));
        }
    }

    /** No cell can pass for a formula: an id begins with a letter or digit, and a reason with our words or a class. */
    private static String csvCell(JsonElement value) {
        String text = value.isJsonNull() ? "" : value.getAsString();
        return text.matches("[-\\w ]*") ? text : '"' + text.replace("\"", "\"\"") + '"';
    }

    private JsonObject fields(Contestant contestant) {
        boolean ran = contestant.ran();
        JsonObject json = new JsonObject();
        json.addProperty("id", contestant.id());
        json.addProperty("n", stop);
        json.addProperty("status", contestant.status().text);
        json.addProperty("primes", ran ? contestant.answer().count() : null);
        json.addProperty("nanoseconds", ran ? contestant.nanos() : null);
        json.addProperty("bytes", ran ? contestant.bytes() : null);
        json.addProperty(
                "crossings",
                contestant.crossings().isPresent() ? contestant.crossings().getAsLong() : null);
        json.addProperty("reason", contestant.reason().isEmpty() ? null : contestant.reason());
        return json;
    }
}
