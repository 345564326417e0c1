package org.sieveatlas.benchmarks.peers;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;

/**
 * Several programs given the same window.
 *
 * @param id names the contest on the command line, in pages and in its result file
 * @param kind how it is run
 * @param title the work, for people
 * @param start the first number of the window
 * @param stop the last
 * @param entrants the programs, in the order in which they run and are shown
 */
public record Contest(String id, Kind kind, String title, long start, long stop, List<Entrant> entrants) {
    /** How a contest is run, and how many times unless the user says. */
    public enum Kind {
        /** Whole processes: the sieve command, then primesieve. */
        RACE(5),
        /** Java methods, each timed inside a JVM of its own once that has warmed up. */
        JAVA(3);

        final int rounds;

        Kind(int rounds) {
            this.rounds = rounds;
        }
    }

    /**
     * One program.
     *
     * @param id its name in pages and result files; in a Java contest, also the name that {@link Solver} knows
     * @param label its name for people
     * @param arguments in a race, its command-line arguments
     */
    public record Entrant(String id, String label, List<String> arguments) {
        Entrant(String id, String label) {
            this(id, label, List.of());
        }
    }

    static final String OURS = "sieve";
    static final String PRIMESIEVE = "primesieve";

    /** The arguments that ask for a list. Without its 1, primesieve would take the start as the option's value. */
    static final String LIST = "list";

    static final String PRINT = "--print=1";

    private static final long E6 = 1_000_000;
    private static final long E9 = 1000 * E6;
    private static final long E12 = 1000 * E9;
    private static final long E15 = 1000 * E12;
    private static final long E18 = 1000 * E15;

    /** Returns every contest. */
    public static List<Contest> all() {
        Entrant tuned = new Entrant("eratosthenes-tuned", "eratosthenes-tuned");
        Entrant segmented = new Entrant("eratosthenes-segmented", "eratosthenes-segmented");
        Entrant rings = new Entrant(Solver.RINGS, "Rings' sieve of Atkin");
        Entrant bigInteger = new Entrant(Solver.BIG_INTEGER, "BigInteger.nextProbablePrime");
        return List.of(
                race("count-1e10", "Count to 10¹⁰, one thread", 0, 10 * E9, 1),
                race("count-1e11", "Count to 10¹¹, two threads", 0, 100 * E9, 2),
                race("window-1e12", "Count [10¹², 10¹² + 10¹⁰], one thread", E12, E12 + 10 * E9, 1),
                race("window-1e15", "Count [10¹⁵, 10¹⁵ + 10¹⁰], one thread", E15, E15 + 10 * E9, 1),
                race("window-1e18", "Count [10¹⁸, 10¹⁸ + 10⁹], one thread", E18, E18 + E9, 1),
                race("list-1e9", "List to 10⁹, output discarded", 0, E9, List.of(LIST), List.of(PRINT)),
                race(
                        "window-top",
                        "Count [2⁶³ − 10⁶, 2⁶³ − 1], one thread",
                        Long.MAX_VALUE - E6 + 1,
                        Long.MAX_VALUE,
                        1),
                new Contest("ladder", Kind.JAVA, "Count to 5 × 10⁸", 0, 500 * E6, ladder()),
                java("far", "Count [10¹⁶, 10¹⁶ + 10⁸]", 10 * E15, 10 * E15 + 100 * E6, tuned, segmented),
                java("narrow", "Count [10¹⁶, 10¹⁶ + 10⁵]", 10 * E15, 10 * E15 + E6 / 10, tuned, segmented, bigInteger),
                java("java-1e8", "Count to 10⁸", 0, 100 * E6, tuned, rings),
                java("java-1e5", "Count to 10⁵", 0, E6 / 10, tuned, rings, bigInteger));
    }

    /**
     * Returns the contest with this id.
     *
     * @throws IllegalArgumentException naming the contests, if there is none
     */
    public static Contest named(String id) {
        return all().stream()
                .filter(contest -> contest.id.equals(id))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("'" + id + "' is no contest: choose from "
                        + all().stream().map(Contest::id).collect(joining(", "))));
    }

    private static List<Entrant> ladder() {
        List<Entrant> steps = new ArrayList<>();
        steps.add(new Entrant("eratosthenes-classic", "eratosthenes-classic"));
        steps.add(new Entrant("eratosthenes-odd", "One bit for each odd number"));
        for (Rung rung : Rung.values()) {
            steps.add(new Entrant(rung.id(), rung.label));
        }
        steps.add(new Entrant("eratosthenes-tuned", "eratosthenes-tuned: vectorised, shared patterns"));
        steps.add(new Entrant(Solver.TWO_THREADS, "Two threads"));
        return steps;
    }

    private static Contest java(String id, String title, long start, long stop, Entrant... entrants) {
        return new Contest(id, Kind.JAVA, title, start, stop, List.of(entrants));
    }

    private static Contest race(String id, String title, long start, long stop, int threads) {
        String option = "--threads=" + threads;
        return race(id, title, start, stop, List.of("count", option), List.of("--count=1", "--quiet", option));
    }

    private static Contest race(String id, String title, long start, long stop, List<String> ours, List<String> its) {
        List<Entrant> entrants = List.of(new Entrant(OURS, "sieve", ours), new Entrant(PRIMESIEVE, "primesieve", its));
        return new Contest(id, Kind.RACE, title, start, stop, entrants);
    }
}
