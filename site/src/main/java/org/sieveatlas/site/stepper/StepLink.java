package org.sieveatlas.site.stepper;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.catalog.JsonLinesProbe;
import org.sieveatlas.site.Macro;
import org.sieveatlas.site.Page;

/** {@code step:N[MOMENT,text]}: a link to a moment of the page's stepper, such as {@code cross 12} or {@code end}. */
final class StepLink implements Macro {
    private static final Pattern MOMENT = Pattern.compile("([a-z]+) (\\d{1,9})(?: #([1-9]\\d{0,8}))?");

    /** The field whose value names a step of each kind, as in the script {@code moments.js}. Phases are counted. */
    private static final Map<String, String> FIELDS = new TreeMap<>(Map.of(
            "round",
            "value",
            "cross",
            "x",
            "prime",
            "p",
            "insert",
            "x",
            "candidate",
            "x",
            "test",
            "x",
            "segment",
            "start"));

    @Override
    public Element build(Page page, String n, List<String> arguments) {
        Sieve sieve = page.sieve()
                .filter(own -> own.description().reportsSteps())
                .orElseThrow(() -> new IllegalArgumentException("this page has no stepper"));
        if (arguments.size() < 2) {
            throw new IllegalArgumentException("give a moment and the link's text, as in step:30[cross 12,this step]");
        }
        String query = query(sieve, Integer.parseInt(Widgets.checkedN("n", n)), arguments.get(0));
        return new Element("a")
                .attr("href", page.href(page.address()) + query + "#stepper")
                .text(String.join(", ", arguments.subList(1, arguments.size())));
    }

    /** Returns the query of a moment's address, having checked that the run has such a moment. */
    static String query(Sieve sieve, int n, String moment) {
        if (moment.equals("start") || moment.equals("end")) {
            return "?n=" + n + "&step=" + (moment.equals("end") ? "end" : "0");
        }
        Matcher parts = MOMENT.matcher(moment);
        if (!parts.matches()
                || !(FIELDS.containsKey(parts.group(1)) || parts.group(1).equals("phase"))) {
            throw new IllegalArgumentException("'" + moment + "' is no moment: write start, end, or a number after "
                    + String.join(", ", FIELDS.keySet()) + " or phase");
        }
        String kind = parts.group(1);
        long value = Long.parseLong(parts.group(2));
        int nth = parts.group(3) == null ? 1 : Integer.parseInt(parts.group(3));
        if (valuesOf(kind, sieve, n).stream().filter(each -> each == value).count() < nth) {
            throw new IllegalArgumentException("the run to " + n + " has no step '" + moment + "'");
        }
        return "?n=" + n + "&" + kind + "=" + value + (nth > 1 ? "&nth=" + nth : "");
    }

    private static List<Long> valuesOf(String kind, Sieve sieve, int n) {
        List<Long> values = new ArrayList<>();
        sieve.trace(n, new JsonLinesProbe(line -> {
            JsonObject step = JsonParser.parseString(line).getAsJsonObject();
            if (step.get("event").getAsString().equals(kind)) {
                values.add(FIELDS.containsKey(kind) ? step.get(FIELDS.get(kind)).getAsLong() : values.size() + 1);
            }
        }));
        return values;
    }
}
