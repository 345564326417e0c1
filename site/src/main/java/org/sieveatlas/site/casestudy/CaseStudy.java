package org.sieveatlas.site.casestudy;

import java.util.List;
import org.sieveatlas.benchmarks.peers.Contest;
import org.sieveatlas.benchmarks.results.ResultStore;
import org.sieveatlas.site.Plugin;
import org.sieveatlas.site.Site;

/**
 * Shows what {@code ./bench peers} measured.
 *
 * <ul>
 *   <li>{@code peers::race[]} is the table of every race against primesieve.
 *   <li>{@code peers::steps[CONTEST]} sets each entrant beside the one before it.
 *   <li>{@code peers::table[CONTEST...]} sets each entrant beside the first of its contest.
 *   <li>{@code peer:gain[CONTEST,ENTRANT]} is the time of the entrant before, over this one's.
 *   <li>{@code planes::[]} draws the planes of the wheel of 30.
 * </ul>
 */
public final class CaseStudy implements Plugin {
    private static final String STYLE = "assets/theme/case-study.css";

    @Override
    public void install(Site site) {
        PeerResults results = new PeerResults(ResultStore.ofCheckout(site.root()));
        PeerTables tables = new PeerTables(results);
        site.addBlock("peers", (page, target, arguments) -> {
            page.addStyle(STYLE);
            return tables.block(target, arguments.stream().map(Contest::named).toList())
                    .outerHtml();
        });
        site.addInlineMacro("peer", (page, target, arguments) -> figure(results, target, arguments));
        site.addBlock("planes", (page, target, arguments) -> {
            page.addStyle(STYLE);
            return PlaneDiagram.draw().outerHtml();
        });
    }

    static String figure(PeerResults results, String target, List<String> arguments) {
        if (target.equals("gain") && arguments.size() == 2) {
            return results.gain(Contest.named(arguments.get(0)), arguments.get(1));
        }
        throw new IllegalArgumentException("peer:" + target + arguments + " is not peer:gain[CONTEST,ENTRANT]");
    }
}
