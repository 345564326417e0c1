package org.sieveatlas.site.stepper;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.catalog.StepProbe;
import org.sieveatlas.site.Macro;
import org.sieveatlas.site.Page;

/** {@code step:N[MOMENT,text]}: a link to a moment of the page's stepper, such as {@code cross 12} or {@code end}. */
final class StepLink implements Macro {
    private static final Pattern MOMENT = Pattern.compile("([a-z]+) (\\d{1,9})(?: #([1-9]\\d{0,8}))?");

    /** The first number of such a step names it, as in the script {@code moments.js}. Phases are counted. */
    private static final List<String> KINDS =
            List.of("candidate", "cross", "insert", "phase", "prime", "round", "segment", "test");

    @Override
    public Element build(Page page, String n, List<String> arguments) {
        Sieve sieve = page.sieve()
                .filter(own -> own.description().reportsSteps())
                .orElseThrow(() -> new IllegalArgumentException("this page has no stepper"));
        if (arguments.size() < 2) {
            throw new IllegalArgumentException("give a moment and the link's text, as in step:30[cross 12,this step]");
        }
        String query = query(sieve, Widgets.checkedN("n", n), arguments.get(0));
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
        if (!parts.matches() || !KINDS.contains(parts.group(1))) {
            throw new IllegalArgumentException("'" + moment
                    + "' is no moment: write start, end, or a number after one of " + String.join(", ", KINDS));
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
        sieve.trace(n, new StepProbe() {
            @Override
            protected void step(Kind made, String text, long a, long b, long c, long d) {
                if (made.method.equals(kind)) {
                    values.add(made == Kind.PHASE ? values.size() + 1 : a);
                }
            }
        });
        return values;
    }
}
