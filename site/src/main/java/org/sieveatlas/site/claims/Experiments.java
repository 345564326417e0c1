package org.sieveatlas.site.claims;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.sieveatlas.api.Description;
import org.sieveatlas.site.Page;
import org.sieveatlas.site.Plugin;
import org.sieveatlas.site.Site;
import org.sieveatlas.site.measured.MeasuredSieve;
import org.sieveatlas.site.measured.Results;

/**
 * {@code experiment::NAME[ID,...]} is a figure with its verdicts, and {@code verdicts::KIND[]} lists those of a page.
 * A sieve that a claim's own words name is fixed here. Where there is a choice the page makes it, and each sieve that
 * it gives must fit its role.
 */
public final class Experiments implements Plugin {
    /** What a sieve must be, to take part in an experiment. */
    private record Role(String words, Predicate<Description> fits) {}

    private static final Role GRIES_MISRA = new Role(
            "a version of Gries and Misra's sieve", sieve -> sieve.family().equals("gries-misra"));
    private static final Role ERATOSTHENES =
            new Role("a sieve of Eratosthenes", sieve -> sieve.id().startsWith("eratosthenes-"));

    @Override
    public void install(Site site) {
        Results results = Results.of(site);
        site.addBlock(
                "experiment",
                (page, name, ids) -> find(results, page, name, ids).element());
        site.addBlock("verdicts", (page, kind, arguments) -> Verdict.summary(kind));
        site.addDecorator((page, article) -> Verdict.fillSummaries(article));
    }

    static Finding find(Results results, Page page, String name, List<String> ids) {
        List<MeasuredSieve> given = ids.stream().map(results::get).toList();
        return switch (name) {
            case "no-repeats" ->
                GriesMisraClaims.noRepeats(page, all(given, GRIES_MISRA), results.get(Results.BASELINE));
            case "linear-time" -> GriesMisraClaims.linearTime(results, page, all(given, GRIES_MISRA));
            case "optimised" ->
                LinearSieveClaims.againstOptimised(results.get("pritchard-linear"), one(given, ERATOSTHENES));
            case "atkin-speed" -> AtkinClaims.plainSpeed(results.get("atkin"), one(given, ERATOSTHENES));
            default -> {
                Finding finding = withFixedSieves(results, page, name);
                if (!ids.isEmpty()) {
                    throw new IllegalArgumentException(
                            "this claim names its own sieves, so write experiment::" + name + "[]");
                }
                yield finding;
            }
        };
    }

    private static Finding withFixedSieves(Results results, Page page, String name) {
        Function<String, MeasuredSieve> the = results::get;
        MeasuredSieve classic = the.apply(Results.BASELINE);
        MeasuredSieve linear = the.apply("pritchard-linear");
        return switch (name) {
            case "iterations" -> GriesMisraClaims.iterations(the.apply("gries-misra-guarded"));
            case "eight-bits" ->
                GriesMisraClaims.eightBits(the.apply("gries-misra-gaps"), the.apply("eratosthenes-tuned"));
            case "buffer" ->
                GriesMisraClaims.buffer(
                        page, the.apply("mairson"), the.apply("mairson-backward"), the.apply("gries-misra-doubly"));
            case "speed" -> LinearSieveClaims.againstClassic(linear, classic);
            case "memory" -> LinearSieveClaims.memory(linear, classic, the.apply("eratosthenes-odd"));
            case "ten-million" -> LinearSieveClaims.tenMillion(page, linear, the.apply("pritchard-linear-wheel"));
            case "divisions" -> LinearSieveClaims.divisions(the.apply("pritchard-cofactor"), linear);
            case "credit" ->
                LinearSieveClaims.credit(page, linear, the.apply("gries-misra-guarded"), the.apply("euler"));
            case "atkin-work" -> AtkinClaims.work(the.apply("atkin"), the.apply("atkin-segmented"));
            case "atkin-segmented" ->
                AtkinClaims.segmentedSpeed(the.apply("atkin-segmented"), the.apply("eratosthenes-segmented"));
            case "one-liner" -> ONeillClaims.oneLiner(the.apply("turner"), the.apply("eratosthenes-heap"), classic);
            case "queue" -> ONeillClaims.queueSpeed(the.apply("turner"), the.apply("eratosthenes-heap"), classic);
            case "byte" -> OtherClaims.byteMagazine(the.apply("eratosthenes-byte"), linear);
            case "wheel" -> OtherClaims.wheel(page, the.apply("pritchard-wheel"), results.all());
            case "idle-probe" -> OtherClaims.idleProbe(results.store());
            default -> throw new IllegalArgumentException("there is no experiment called '" + name + "'");
        };
    }

    private static List<MeasuredSieve> all(List<MeasuredSieve> given, Role role) {
        if (given.isEmpty()) {
            throw new IllegalArgumentException("this claim needs the id of " + role.words);
        }
        for (MeasuredSieve sieve : given) {
            if (!role.fits.test(sieve.description())) {
                throw new IllegalArgumentException(
                        "this claim is about " + role.words + ", and " + sieve.id() + " is not one");
            }
        }
        return given;
    }

    private static MeasuredSieve one(List<MeasuredSieve> given, Role role) {
        if (given.size() > 1) {
            throw new IllegalArgumentException("this claim takes one id, not " + given.size());
        }
        return all(given, role).get(0);
    }
}
