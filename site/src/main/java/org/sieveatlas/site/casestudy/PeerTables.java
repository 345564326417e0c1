package org.sieveatlas.site.casestudy;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static org.sieveatlas.site.casestudy.PeerResults.format;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jsoup.nodes.Element;
import org.sieveatlas.benchmarks.peers.Contest;
import org.sieveatlas.benchmarks.peers.ContestResult;
import org.sieveatlas.benchmarks.peers.ContestResult.Entry;
import org.sieveatlas.benchmarks.results.Provenance;
import org.sieveatlas.benchmarks.results.Units;

/** The tables of contests. Each caption says where its rows were measured, row by row if they differ. */
record PeerTables(PeerResults results) {
    Element block(String target, List<Contest> contests) {
        if (target.equals("race") && contests.isEmpty()) {
            return race();
        }
        if (target.equals("steps") && contests.size() == 1) {
            return steps(contests.get(0));
        }
        if (target.equals("table") && !contests.isEmpty()) {
            return comparison(contests);
        }
        throw new IllegalArgumentException("write peers::race[], peers::steps[CONTEST] or peers::table[CONTEST...]");
    }

    private Element race() {
        List<Contest> races = Contest.all().stream()
                .filter(contest -> contest.kind() == Contest.Kind.RACE)
                .toList();
        String summary = "Whole processes, run in turn. A ratio is our time over primesieve's: below 1, we are ahead.";
        List<String> heads = List.of("Work", "Ours", "primesieve", "Ratio", "Range of ratios");
        return table(summary, heads, races, (body, result) -> {
            Entry ours = result.entries().get(0);
            Entry theirs = result.entries().get(1);
            DoubleSummaryStatistics ratios = ours.ratios(theirs).summaryStatistics();
            row(
                    body,
                    Contest.named(result.contest()).title(),
                    Units.time(ours.median()),
                    Units.time(theirs.median()),
                    format(ours.ratio(theirs)),
                    format(ratios.getMin()) + " to " + format(ratios.getMax()));
        });
    }

    private Element steps(Contest contest) {
        String summary = contest.title()
                + ". A gain is the time of the row above over this row's, taken round by round, so it may differ from the ratio of the medians.";
        List<String> heads = List.of("Change", "Time", "Range", "Gain", "In all");
        return table(summary, heads, List.of(contest), (body, result) -> {
            Entry first = result.entries().get(0);
            Entry before = null;
            for (Entry entry : result.entries()) {
                String gain = before == null ? "" : format(before.ratio(entry));
                String total = before == null ? "" : format(first.ratio(entry));
                row(body, entry.label(), Units.time(entry.median()), range(entry), gain, total);
                before = entry;
            }
        });
    }

    private Element comparison(List<Contest> contests) {
        String summary = "Each in a warm JVM of its own, on one thread. Lower is better.";
        List<String> heads = List.of("Program", "Time", "Range", "Relative");
        return table(summary, heads, contests, (body, result) -> {
            body.appendElement("tr")
                    .appendElement("th")
                    .attr("scope", "rowgroup")
                    .attr("colspan", Integer.toString(heads.size()))
                    .text(Contest.named(result.contest()).title());
            Entry first = result.entries().get(0);
            for (Entry entry : result.entries()) {
                String relative = entry.equals(first) ? "1" : format(entry.ratio(first));
                row(body, entry.label(), Units.time(entry.median()), range(entry), relative);
            }
        });
    }

    private Element table(
            String summary, List<String> heads, List<Contest> contests, BiConsumer<Element, ContestResult> rows) {
        Element figure = new Element("figure").addClass("contests");
        Element table = figure.appendElement("div")
                .addClass("table-scroll")
                .attr("tabindex", "0")
                .attr("role", "region")
                .attr("aria-label", contests.stream().map(Contest::title).collect(joining("; ")))
                .appendElement("table");
        Element head = table.appendElement("thead").appendElement("tr");
        heads.forEach(text -> head.appendElement("th").attr("scope", "col").text(text));
        head.children().stream().skip(1).forEach(cell -> cell.addClass("number"));
        Element body = table.appendElement("tbody");
        for (Contest contest : contests) {
            results.of(contest)
                    .ifPresentOrElse(result -> rows.accept(body, result), () -> missing(body, contest, heads.size()));
        }
        figure.appendElement("figcaption").text(summary + " " + origins(contests));
        return figure;
    }

    private static void row(Element body, String name, String... numbers) {
        Element row = body.appendElement("tr");
        row.appendElement("th").attr("scope", "row").text(name);
        for (String number : numbers) {
            row.appendElement("td").addClass("number").text(number);
        }
    }

    private static void missing(Element body, Contest contest, int columns) {
        row(body, contest.title());
        body.lastElementChild()
                .appendElement("td")
                .attr("colspan", Integer.toString(columns - 1))
                .text(PeerResults.UNMEASURED + ": run ")
                .appendElement("code")
                .text("./bench peers " + contest.id());
    }

    private static String range(Entry entry) {
        DoubleSummaryStatistics times =
                entry.nanos().stream().mapToDouble(Double::doubleValue).summaryStatistics();
        return Units.time(times.getMin()) + " to " + Units.time(times.getMax());
    }

    private String origins(List<Contest> contests) {
        Map<String, List<Contest>> groups = contests.stream()
                .filter(contest -> results.of(contest).isPresent())
                .collect(groupingBy(this::origin, LinkedHashMap::new, toList()));
        if (groups.size() <= 1) {
            return String.join("", groups.keySet());
        }
        return groups.entrySet().stream()
                .map(group ->
                        group.getValue().stream().map(Contest::title).collect(joining("; ")) + ": " + group.getKey())
                .collect(joining(" ", "The rows were not measured together. ", ""));
    }

    private String origin(Contest contest) {
        ContestResult result = results.of(contest).orElseThrow();
        Provenance provenance = result.provenance();
        String rival = contest.kind() == Contest.Kind.RACE
                ? "; " + result.entries().get(1).label()
                : "";
        return (result.rounds() == 1 ? "One round" : "Medians of " + result.rounds() + " rounds") + " on "
                + provenance.machine() + rival + "; commit " + provenance.commit() + ", " + provenance.date() + ".";
    }
}
