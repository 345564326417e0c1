package org.sieveatlas.results;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;

/**
 * Where and when a measurement was made, and of which code.
 *
 * @param machine what it ran on
 * @param cacheBytes the sizes of a core's data caches, from the first level down; empty if they are not known
 * @param commit the abbreviated commit, ending in {@code -modified} if the code differed from it, or {@code unknown}
 * @param date the day in UTC, as year-month-day
 */
public record Provenance(Machine machine, List<Long> cacheBytes, String commit, String date) {
    /** Checks that every part is there. Release 1.0.0 recorded no caches. */
    public Provenance {
        Require.present(machine, "machine");
        cacheBytes = cacheBytes == null ? List.of() : Require.entries(cacheBytes, 0, "cacheBytes");
        cacheBytes.forEach(bytes -> Require.positive(bytes, "cacheBytes"));
        Require.text(commit, "commit");
        try {
            date = LocalDate.parse(Require.text(date, "date")).toString();
        } catch (DateTimeParseException notADate) {
            throw new IllegalArgumentException("\"date\" is " + date + ", which is not year-month-day");
        }
    }
}
