package org.sieveatlas.results;

import java.util.List;
import java.util.Objects;

/** The checks that a stored record makes of its own fields. Each message names the field as the file spells it. */
final class Require {
    private Require() {}

    /** Returns the value, which must be there. */
    static <T> T present(T value, String field) {
        if (value == null) {
            throw new IllegalArgumentException("\"" + field + "\" is missing");
        }
        return value;
    }

    /** Returns the text, which must not be blank. */
    static String text(String value, String field) {
        if (present(value, field).isBlank()) {
            throw new IllegalArgumentException("\"" + field + "\" is empty");
        }
        return value;
    }

    /** Returns the number, which must be finite and above 0. */
    static <T extends Number> T positive(T value, String field) {
        double number = present(value, field).doubleValue();
        if (!(number > 0 && Double.isFinite(number))) {
            throw new IllegalArgumentException("\"" + field + "\" is missing or not above 0: " + value);
        }
        return value;
    }

    static void countIfPresent(Long value, String field) {
        if (value != null && value < 0) {
            throw new IllegalArgumentException("\"" + field + "\" is negative: " + value);
        }
    }

    /** Returns a fixed copy of the list, which must have at least {@code least} entries and no null among them. */
    static <T> List<T> entries(List<T> list, int least, String field) {
        if (present(list, field).stream().anyMatch(Objects::isNull)) {
            throw new IllegalArgumentException("\"" + field + "\" has an empty entry");
        }
        if (list.size() < least) {
            throw new IllegalArgumentException("\"" + field + "\" needs " + least + " entries and has " + list.size());
        }
        return List.copyOf(list);
    }
}
