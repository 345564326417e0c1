package org.sieveatlas.benchmarks;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.sieveatlas.results.Measurement;

/** Guesses how long one run of a sieve will take, from its runs at other sizes and from its stored results. */
final class Forecast {
    /** The guess for a sieve that has never been timed. */
    private static final double TYPICAL_SECONDS_PER_NUMBER = 1e-8;

    private final NavigableMap<Long, Double> stored = new TreeMap<>();
    private final NavigableMap<Long, Double> fresh = new TreeMap<>();

    Forecast(List<Measurement> earlier) {
        earlier.forEach(at -> stored.put(at.n(), at.time().nanos() / 1e9));
    }

    boolean isBlind() {
        return stored.isEmpty() && fresh.isEmpty();
    }

    void learn(long n, double seconds) {
        fresh.put(n, seconds);
    }

    /** Returns the seconds of one run at n, which is a power of ten. */
    double runSeconds(long n) {
        Long below = fresh.floorKey(n);
        if (below != null && stored.containsKey(below) && stored.containsKey(n)) {
            // The stored results give the shape of the curve, and the fresh ones this machine's speed.
            return fresh.get(below) * stored.get(n) / stored.get(below);
        }
        NavigableMap<Long, Double> known = (below != null ? fresh : stored).headMap(n, true);
        if (known.isEmpty()) {
            return n * TYPICAL_SECONDS_PER_NUMBER;
        }
        // Two steps are averaged, because one may hold the one-off cost of leaving a cache.
        long last = known.lastKey();
        double growth = Math.sqrt(known.get(last) / known.getOrDefault(last / 100, known.get(last)));
        return known.get(last) * Math.pow(Math.max(10, growth), Math.log10((double) n / last));
    }
}
