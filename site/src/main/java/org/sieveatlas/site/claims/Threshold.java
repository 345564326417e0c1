package org.sieveatlas.site.claims;

import org.sieveatlas.results.Estimate;
import org.sieveatlas.results.Units;

/** The range in which a ratio must lie for a claim to hold. Its factors are our reading of everyday words. */
record Threshold(String words, double low, double high, double margin) {
    /** A time's error bar must clear the threshold by this factor, so that another run would not turn the verdict. */
    private static final double MARGIN = 1.03;

    /** "Faster" or "costs more". The compiler's choices alone can change a time by about this factor. */
    static final double NOTICEABLE = 1.25;

    /** The most by which two times may differ and still be "about the same". */
    static final double ABOUT = 1.5;

    /** "Much slower". */
    static final double MUCH = 3;

    static Threshold atMost(double high) {
        return new Threshold("at most " + words(high), 0, high, MARGIN);
    }

    static Threshold atLeast(double low) {
        return new Threshold("at least " + words(low), low, Double.POSITIVE_INFINITY, MARGIN);
    }

    static Threshold between(double low, double high) {
        return new Threshold("between " + words(low) + " and " + words(high), low, high, MARGIN);
    }

    private static String words(double ratio) {
        return Units.decimals(ratio, 2).replaceFirst("\\.?0*$", "");
    }

    /** Returns the same range, for a ratio whose interval is far narrower than the margin. */
    Threshold withoutMargin() {
        return new Threshold(words, low, high, 1);
    }

    boolean holdsWholeBar(Estimate ratio) {
        return low * marginOf(ratio) <= ratio.low() && ratio.high() * marginOf(ratio) <= high;
    }

    boolean excludesWholeBar(Estimate ratio) {
        return ratio.high() * marginOf(ratio) < low || high * marginOf(ratio) < ratio.low();
    }

    private double marginOf(Estimate ratio) {
        return ratio.logError() > 0 ? margin : 1;
    }
}
