package org.sieveatlas.site.measured;

import java.util.Optional;
import org.sieveatlas.benchmarks.results.Measurement;
import org.sieveatlas.benchmarks.results.Timing;
import org.sieveatlas.benchmarks.results.Units;

/** Something that can be read off a measurement: the one definition that figures, tables and charts share. */
enum Metric {
    TIME("Time"),
    TIME_PER_NUMBER("Time per number"),
    MEMORY("Peak memory"),
    ALLOCATED("Allocated"),
    CROSSINGS("Crossings"),
    CROSSINGS_PER_NUMBER("Crossings per number"),
    TABLE_TIME("Build the table"),
    QUERY("Factor one number");

    /** A value with its error bar, which for an exact value has no length. */
    record Reading(double value, double low, double high) {
        static Reading exactly(double value) {
            return new Reading(value, value, value);
        }

        static Reading of(Timing timing) {
            return new Reading(timing.median(), timing.fastest(), timing.slowest());
        }

        /** Returns the ratio, with the widest error bar that the two allow. */
        Reading over(Reading other) {
            return new Reading(value / other.value, low / other.high, high / other.low);
        }

        /** Returns half the error bar, as a fraction of the value. */
        double relativeError() {
            return (high - low) / 2 / value;
        }
    }

    private final String heading;

    Metric(String heading) {
        this.heading = heading;
    }

    String heading() {
        return heading;
    }

    /** Returns the value with its unit, joined by a space at which no line breaks. */
    String format(double value) {
        String text = switch (this) {
            case TIME, TABLE_TIME, QUERY -> Units.time(value);
            case TIME_PER_NUMBER -> Units.number(value) + " ns";
            case MEMORY, ALLOCATED -> Units.bytes(value);
            case CROSSINGS -> Units.count(Math.round(value));
            case CROSSINGS_PER_NUMBER -> Units.number(value);
        };
        return text.replace(' ', '\u00a0');
    }

    Optional<Reading> read(Entry entry, long n) {
        return entry.at(n).flatMap(this::read);
    }

    Optional<Reading> read(Measurement at) {
        Reading n = Reading.exactly((double) at.n());
        return switch (this) {
            case TIME -> Optional.of(Reading.of(at.time()));
            case TIME_PER_NUMBER -> TIME.read(at).map(time -> time.over(n));
            case MEMORY -> Optional.of(Reading.exactly((double) at.peakBytes()));
            case ALLOCATED -> Optional.of(Reading.exactly((double) at.allocatedBytes()));
            case CROSSINGS -> Optional.ofNullable(at.crossings()).map(count -> Reading.exactly(count.doubleValue()));
            case CROSSINGS_PER_NUMBER -> CROSSINGS.read(at).map(crossings -> crossings.over(n));
            case TABLE_TIME -> Optional.ofNullable(at.factorTable()).map(table -> Reading.of(table.build()));
            case QUERY -> Optional.ofNullable(at.factorTable()).map(table -> Reading.of(table.query()));
        };
    }

    /** Returns the first sieve's reading over the second's, if both have one. */
    Optional<Reading> ratio(Entry first, Entry second, long n) {
        return read(first, n).flatMap(top -> read(second, n).map(top::over));
    }
}
