package org.sieveatlas.benchmarks.results;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;

/**
 * Where and when a measurement was made, and of which code.
 *
 * @param machine what it ran on
 * @param commit the abbreviated commit, ending in {@code -modified} if the code differed from it, or {@code unknown}
 * @param date the day in UTC, as year-month-day
 */
public record Provenance(Machine machine, String commit, String date) {
    /** Checks that every part is there. */
    public Provenance {
        Require.present(machine, "machine");
        Require.text(commit, "commit");
        try {
            date = LocalDate.parse(Require.text(date, "date")).toString();
        } catch (DateTimeParseException notADate) {
            throw new IllegalArgumentException("\"date\" is " + date + ", which is not year-month-day");
        }
    }

    /** Describes a measurement made here and now, of the checkout at {@code root}. */
    public static Provenance current(Path root) {
        return new Provenance(
                Machine.current(), commit(root), LocalDate.now(ZoneOffset.UTC).toString());
    }

    private static String commit(Path root) {
        String folder = root.toString();
        // Only code counts: storing one result must not mark the next as modified.
        boolean modified = Commands.output("git", "-C", folder, "status", "--porcelain", "--", "*.java", "*pom.xml")
                .filter(changes -> !changes.isEmpty())
                .isPresent();
        return Commands.output("git", "-C", folder, "rev-parse", "--short=10", "HEAD")
                .map(commit -> modified ? commit + "-modified" : commit)
                .orElse("unknown");
    }
}
