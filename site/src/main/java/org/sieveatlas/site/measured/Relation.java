package org.sieveatlas.site.measured;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.sieveatlas.results.Estimate;

/** What a sentence says of a ratio, so that a test can hold the sentence to the results. */
enum Relation {
    MORE,
    LESS,
    ALIKE;

    /** A time is more than another only if its whole error bar is this far above. */
    private static final double CLEAR = 1.1;

    /** The compiler's choices alone can change a time by about this factor. */
    private static final double CLOSE = 1.25;

    /** "About" is shown without its error bar, so the whole bar must lie within this factor. */
    private static final double WIDEST = 1.5;

    static Optional<Relation> named(String word) {
        return Stream.of(values())
                .filter(relation -> relation.name().toLowerCase(Locale.ROOT).equals(word))
                .findFirst();
    }

    boolean holds(Estimate ratio) {
        double clear = ratio.logError() > 0 ? CLEAR : 1;
        return switch (this) {
            case MORE -> ratio.low() > clear;
            case LESS -> ratio.high() < 1 / clear;
            case ALIKE ->
                isWithin(CLOSE, ratio.value()) && isWithin(WIDEST, ratio.low()) && isWithin(WIDEST, ratio.high());
        };
    }

    private static boolean isWithin(double factor, double ratio) {
        return 1 / factor <= ratio && ratio <= factor;
    }
}
