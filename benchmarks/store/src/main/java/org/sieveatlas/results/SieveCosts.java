package org.sieveatlas.results;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The counted costs of one sieve, for each range. They belong to no machine, so they are kept apart from the times. */
public record SieveCosts(String sieve, List<Costs> costs) {
    /** Checks that both are there. */
    public SieveCosts {
        Require.text(sieve, "sieve");
        costs = Require.entries(costs, 1, "costs");
    }

    /** Returns the costs of this range, if they were counted. */
    public Optional<Costs> at(long start, long stop) {
        return costs.stream()
                .filter(each -> each.start() == start && each.stop() == stop)
                .findFirst();
    }

    /** Adds the other ranges of an earlier count, unless it differs anywhere, which shows that the sieve has changed. */
    public SieveCosts keeping(SieveCosts earlier) {
        List<Costs> others =
                earlier.costs.stream().filter(each -> !costs.contains(each)).toList();
        if (others.stream().anyMatch(each -> at(each.start(), each.stop()).isPresent())) {
            return this;
        }
        return new SieveCosts(
                sieve,
                Stream.concat(costs.stream(), others.stream())
                        .sorted(Comparator.comparingLong(Costs::stop))
                        .toList());
    }
}
