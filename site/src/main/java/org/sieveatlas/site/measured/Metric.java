package org.sieveatlas.site.measured;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.sieveatlas.results.Costs;
import org.sieveatlas.results.Estimate;
import org.sieveatlas.results.Measurement;
import org.sieveatlas.results.Timing;
import org.sieveatlas.results.Units;

/** Something that can be read off a sieve's results: the one definition that sentences, tables and charts share. */
public enum Metric {
    TIME("time", "Time"),
    TIME_PER_NUMBER("per-number", "Time per number"),
    MEMORY("memory", "Peak memory"),
    ALLOCATED("allocated", "Allocated"),
    CROSSINGS("crossings", "Crossings"),
    CROSSINGS_PER_NUMBER("crossings-per-number", "Crossings per number"),
    TABLE_TIME("table-time", "Build the table"),
    QUERY("query", "Factor one number"),

    // The counted costs, which are all per number.
    ADDITIONS("additions", "Additions"),
    MULTIPLICATIONS("multiplications", "Multiplications"),
    DIVISIONS("divisions", "Divisions"),
    BRANCHES("branches", "Branches"),
    READS("reads", "Reads"),
    WRITES("writes", "Writes"),
    OPERATIONS("operations", "Operations"),
    BIT_OPERATIONS("bit-operations", "Bit operations"),
    MISSES_1("misses-1", "L1 misses"),
    MISSES_2("misses-2", "L2 misses"),
    MISSES_3("misses-3", "L3 misses");

    private static final double LEAST_COUNT_SHOWN = 0.001;

    private final String word;
    private final String heading;

    Metric(String word, String heading) {
        this.word = word;
        this.heading = heading;
    }

    /** Returns the metric that a page calls by this word. */
    public static Optional<Metric> named(String word) {
        return Stream.of(values()).filter(metric -> metric.word.equals(word)).findFirst();
    }

    public static List<Metric> counted() {
        return Stream.of(values()).filter(Metric::isCounted).toList();
    }

    public String word() {
        return word;
    }

    public String heading() {
        return heading;
    }

    public boolean isCounted() {
        return compareTo(ADDITIONS) >= 0;
    }

    /** Tells whether it depends on the machine. */
    public boolean isTime() {
        return this == TIME || this == TIME_PER_NUMBER || this == TABLE_TIME || this == QUERY;
    }

    /** Returns the value with its unit, joined by a space at which no line breaks. */
    public String format(double value) {
        String text = switch (this) {
            case TIME, TABLE_TIME, QUERY -> Units.time(value);
            case TIME_PER_NUMBER -> Units.number(value) + " ns";
            case MEMORY, ALLOCATED -> Units.bytes(value);
            case CROSSINGS -> Units.count(Math.round(value));
            default -> 0 < value && value < LEAST_COUNT_SHOWN ? "< " + LEAST_COUNT_SHOWN : Units.number(value);
        };
        return text.replace(' ', '\u00a0');
    }

    /** Takes a range as {@link MeasuredSieve} names it. */
    public Optional<Estimate> read(MeasuredSieve sieve, long range) {
        Optional<Measurement> at = sieve.at(range);
        Function<ToLongFunction<Costs>, Optional<Estimate>> perNumber = count -> sieve.costsAt(range)
                .map(costs -> Estimate.exactly((double) count.applyAsLong(costs) / (costs.stop() - costs.start())));
        return switch (this) {
            case TIME -> at.map(found -> found.time().estimate());
            case TIME_PER_NUMBER -> at.flatMap(found -> TIME.read(sieve, range).map(time -> time.over(width(found))));
            case MEMORY -> at.map(found -> Estimate.exactly((double) found.peakBytes()));
            case ALLOCATED -> at.map(found -> Estimate.exactly((double) found.allocatedBytes()));
            case CROSSINGS -> at.map(Measurement::crossings).map(count -> Estimate.exactly(count.doubleValue()));
            case CROSSINGS_PER_NUMBER ->
                at.flatMap(found -> CROSSINGS.read(sieve, range).map(count -> count.over(width(found))));
            case TABLE_TIME ->
                at.map(Measurement::factorTable).map(table -> table.build().estimate());
            case QUERY ->
                at.map(Measurement::factorTable).map(table -> table.query().estimate());
            case ADDITIONS -> perNumber.apply(Costs::additions);
            case MULTIPLICATIONS -> perNumber.apply(Costs::multiplications);
            case DIVISIONS -> perNumber.apply(Costs::divisions);
            case BRANCHES -> perNumber.apply(Costs::branches);
            case READS -> perNumber.apply(Costs::reads);
            case WRITES -> perNumber.apply(Costs::writes);
            case OPERATIONS -> perNumber.apply(Costs::operations);
            case BIT_OPERATIONS -> perNumber.apply(Costs::bitOperations);
            case MISSES_1 -> perNumber.apply(costs -> costs.misses().get(0));
            case MISSES_2 -> perNumber.apply(costs -> costs.misses().get(1));
            case MISSES_3 -> perNumber.apply(costs -> costs.misses().get(2));
        };
    }

    private static Estimate width(Measurement at) {
        return Estimate.exactly((double) (at.n() - at.start()));
    }

    /** Returns the sieves that have a reading at {@link Results#RANKING_N}, lowest first. */
    public List<MeasuredSieve> rank(List<MeasuredSieve> sieves) {
        return sieves.stream()
                .filter(sieve -> read(sieve, Results.RANKING_N).isPresent())
                .sorted(Comparator.comparingDouble(
                        sieve -> read(sieve, Results.RANKING_N).orElseThrow().value()))
                .toList();
    }

    /** Returns the factor by which a sieve's reading grows from one n to another. */
    public Optional<Estimate> growth(MeasuredSieve sieve, long from, long to) {
        return over(read(sieve, to), read(sieve, from));
    }

    /** Returns the first sieve's reading over the second's, if both have one. Times allow for the pace of each run. */
    public Optional<Estimate> ratio(MeasuredSieve first, MeasuredSieve second, long range) {
        if (first.id().equals(second.id())) {
            return read(first, range).map(same -> Estimate.exactly(1));
        }
        Estimate slowdown = isTime() ? slowdown(first, second, range) : Estimate.exactly(1);
        return over(read(first.beside(second), range), read(second.beside(first), range))
                .map(ratio -> ratio.over(slowdown));
    }

    /** Returns how much slower the first sieve's run was than the second's, going by the classic sieve in each. */
    private static Estimate slowdown(MeasuredSieve first, MeasuredSieve second, long range) {
        Optional<Timing> top = first.at(range).map(Measurement::classicTime);
        Optional<Timing> bottom = second.at(range).map(Measurement::classicTime);
        if (top.isEmpty() || bottom.isEmpty() || top.equals(bottom)) {
            return Estimate.exactly(1);
        }
        return top.get().estimate().over(bottom.get().estimate());
    }

    private static Optional<Estimate> over(Optional<Estimate> top, Optional<Estimate> bottom) {
        return bottom.filter(found -> found.value() > 0).flatMap(found -> top.map(value -> value.over(found)));
    }
}
