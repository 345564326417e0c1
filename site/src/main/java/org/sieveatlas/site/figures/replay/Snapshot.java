package org.sieveatlas.site.figures.replay;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sieveatlas.site.figures.replay.Recording.Step;

/** What a sieve holds after some of its steps: its candidates, links, arrays and stacks. */
public final class Snapshot {
    private record Place(String name, long index) {}

    private final int n;
    private final boolean startsEmpty;
    private final Set<Long> skipped = new HashSet<>();
    private final Map<Long, Boolean> switched = new HashMap<>(); // on or off
    private final Map<Long, List<Long>> crossers = new HashMap<>();
    private final Map<Long, Long> links = new HashMap<>();
    private final Map<Place, Long> cells = new HashMap<>();
    private final Map<Place, List<Long>> stacks = new HashMap<>();

    public Snapshot(Recording run, int steps) {
        n = run.n();
        startsEmpty = run.sieve().description().startsEmpty();
        run.steps().subList(0, steps).forEach(this::apply);
    }

    private void apply(Step step) {
        Place place = new Place(step.name(), step.a());
        switch (step.kind()) {
            case SKIP -> skipped.add(step.a());
            case INSERT -> switched.put(step.a(), true);
            case DROP -> switched.put(step.a(), false);
            case CROSS ->
                crossers.computeIfAbsent(step.a(), x -> new ArrayList<>()).add(step.b());
            case LINK -> links.put(step.a(), step.b());
            case CELL -> cells.put(place, step.b());
            case PUSH ->
                stacks.computeIfAbsent(place, slot -> new ArrayList<>()).add(step.b());
            case POP -> {
                List<Long> stack = stacks.getOrDefault(place, List.of());
                int top = stack.lastIndexOf(step.b());
                if (top >= 0) {
                    stack.remove(top);
                }
            }
            default -> {}
        }
    }

    /** Tells whether the sieve has x among its candidates, or had until it crossed it. */
    public boolean stores(long x) {
        if (x < 2 || x > n) {
            return false;
        }
        return switched.getOrDefault(x, !startsEmpty && isOnWheel(x));
    }

    /** Tells whether no skipped prime divides x. */
    public boolean isOnWheel(long x) {
        return skipped.stream().noneMatch(p -> x % p == 0);
    }

    /** Returns the numbers that have crossed x, in order. */
    public List<Long> crossers(long x) {
        return crossers.getOrDefault(x, List.of());
    }

    public boolean isCrossed(long x) {
        return crossers.containsKey(x);
    }

    /** Returns the numbers that the links reach, in order, ending with the one beyond n. */
    public List<Long> chain() {
        List<Long> chain = new ArrayList<>();
        long x = startsEmpty ? 1 : next(1);
        for (; x <= n && chain.size() <= n; x = next(x)) {
            chain.add(x);
        }
        chain.add(x);
        return chain;
    }

    /** A list reports only its changes, so a link that it never reported leads to the next stored number. */
    private long next(long x) {
        long next = x + 1;
        while (next <= n && !stores(next)) {
            next++;
        }
        return links.getOrDefault(x, next);
    }

    /** Returns an entry as text, which is empty until the entry is written. */
    public String cell(String array, long index) {
        Long value = cells.get(new Place(array, index));
        return value == null ? "" : value.toString();
    }

    /** Returns a stack's values, from the bottom up. */
    public List<Long> stack(String name, long slot) {
        return stacks.getOrDefault(new Place(name, slot), List.of());
    }
}
