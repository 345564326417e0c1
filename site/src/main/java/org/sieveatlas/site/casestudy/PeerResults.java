package org.sieveatlas.site.casestudy;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.sieveatlas.benchmarks.peers.Contest;
import org.sieveatlas.benchmarks.peers.ContestResult;
import org.sieveatlas.benchmarks.peers.ContestResult.Entry;
import org.sieveatlas.benchmarks.results.ResultFileException;
import org.sieveatlas.benchmarks.results.ResultStore;
import org.sieveatlas.benchmarks.results.Units;

/** The stored contests, and the figures that a sentence may quote from them. */
record PeerResults(ResultStore store) {
    static final String UNMEASURED = "not measured yet";

    /** Returns the result, unless there is none or the contest's entrants have changed since. */
    Optional<ContestResult> of(Contest contest) {
        try {
            return ContestResult.read(store, contest)
                    .filter(result ->
                            result.entries().stream().map(Entry::id).toList().equals(ids(contest)));
        } catch (ResultFileException damaged) {
            throw new IllegalArgumentException(damaged.getMessage(), damaged);
        }
    }

    String gain(Contest contest, String entrant) {
        int index = index(contest, entrant);
        if (index == 0) {
            throw new IllegalArgumentException(entrant + " is first in " + contest.id() + ", and so gains on nothing");
        }
        return of(contest)
                .map(ContestResult::entries)
                .map(entries -> format(entries.get(index - 1).ratio(entries.get(index))))
                .orElse("(" + UNMEASURED + ")");
    }

    /** Near 1, where races are decided, a ratio keeps two decimal places. */
    static String format(double ratio) {
        return ratio >= 0.1 && ratio < 2 ? String.format(Locale.ROOT, "%.2f", ratio) : Units.number(ratio);
    }

    private static int index(Contest contest, String entrant) {
        int index = ids(contest).indexOf(entrant);
        if (index < 0) {
            throw new IllegalArgumentException(entrant + " is not in " + contest.id() + ", which has " + ids(contest));
        }
        return index;
    }

    private static List<String> ids(Contest contest) {
        return contest.entrants().stream().map(Contest.Entrant::id).toList();
    }
}
