package org.sieveatlas.site.claims;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import org.sieveatlas.results.Estimate;
import org.sieveatlas.results.Units;
import org.sieveatlas.site.claims.Verdict.Outcome;
import org.sieveatlas.site.measured.MeasuredSieve;
import org.sieveatlas.site.measured.Results;

/**
 * A statement to be judged.
 *
 * @param text the statement, in one short sentence
 * @param source who published it, or nothing if it is a question of our own
 */
record Claim(String text, Optional<String> source) {
    static Claim by(String source, String text) {
        return new Claim(text, Optional.of(source));
    }

    static Claim ours(String text) {
        return new Claim(text, Optional.empty());
    }

    /** Judges by an exact count, which has no error bar. */
    Verdict settled(boolean holds, String reason) {
        return new Verdict(this, holds ? Outcome.HOLDS : Outcome.FAILS, reason);
    }

    /** Judges by a ratio at each of the sizes where there is one. */
    Verdict judge(
            String quantity,
            Threshold threshold,
            List<MeasuredSieve> sieves,
            List<Long> sizes,
            LongFunction<Optional<Estimate>> ratioAt) {
        Map<String, Estimate> ratios = new LinkedHashMap<>();
        sizes.forEach(n -> ratioAt.apply(n).ifPresent(ratio -> ratios.put("at " + Units.power(n), ratio)));
        return judge(quantity, threshold, sieves, ratios);
    }

    /** Judges by one ratio, if it has been measured. */
    Verdict judge(String quantity, Threshold threshold, List<MeasuredSieve> sieves, Optional<Estimate> ratio) {
        return judge(
                quantity,
                threshold,
                sieves,
                ratio.map(found -> Map.of("", found)).orElse(Map.of()));
    }

    /**
     * The one rule for measurements: a case counts only if its whole error bar is clear of the threshold. A claim that
     * fails in one case cannot hold, whatever the doubtful cases may be.
     *
     * @param ratios the cases, each under a phrase such as "at 10⁸"
     */
    Verdict judge(String quantity, Threshold threshold, List<MeasuredSieve> sieves, Map<String, Estimate> ratios) {
        if (ratios.isEmpty() || sieves.stream().anyMatch(sieve -> sieve.result().isEmpty())) {
            List<String> ids = sieves.stream().map(MeasuredSieve::id).distinct().toList();
            return new Verdict(
                    this,
                    Outcome.OPEN,
                    "It needs values that are not measured yet: run ./bench " + String.join(" ", ids) + ".");
        }
        if (ratios.values().stream().anyMatch(ratio -> ratio.logError() > 0) && Results.mixSettings(sieves)) {
            return new Verdict(
                    this,
                    Outcome.OPEN,
                    "The sieves were measured on different machines or JDKs, or by different methods.");
        }
        List<String> passes = cases(ratios, threshold::holdsWholeBar);
        List<String> failures = cases(ratios, threshold::excludesWholeBar);
        List<String> doubts =
                cases(ratios, ratio -> !threshold.holdsWholeBar(ratio) && !threshold.excludesWholeBar(ratio));
        Outcome outcome = !failures.isEmpty()
                ? (passes.isEmpty() ? Outcome.FAILS : Outcome.PARTLY)
                : (doubts.isEmpty() ? Outcome.HOLDS : Outcome.OPEN);
        String found;
        if (ratios.size() == 1) {
            String where = ratios.keySet().iterator().next();
            Estimate ratio = ratios.get(where);
            found = " It is "
                    + (Units.ratio(ratio.value()) + (ratio.logError() > 0 ? " " + Units.error(ratio) : "") + " "
                                    + where)
                            .strip()
                    + (doubts.isEmpty() ? "." : ", which is too near the threshold to tell.");
        } else {
            found = sentence(" It is so ", passes)
                    + sentence(" It is not so ", failures)
                    + sentence(" It is too near the threshold to tell ", doubts);
        }
        return new Verdict(this, outcome, quantity + " should be " + threshold.words() + "." + found);
    }

    private static List<String> cases(Map<String, Estimate> ratios, Predicate<Estimate> test) {
        return ratios.keySet().stream()
                .filter(name -> test.test(ratios.get(name)))
                .toList();
    }

    private static String sentence(String opening, List<String> cases) {
        String listed = String.join("; ", cases)
                .replaceAll("; (at|for) ", "; ")
                .replaceFirst("; ([^;]*)$", " and $1")
                .replace(';', ',');
        return cases.isEmpty() ? "" : opening + listed + ".";
    }
}
