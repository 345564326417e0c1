package org.sieveatlas.catalog;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.sieveatlas.api.FactoringSieve;
import org.sieveatlas.api.IncrementalSieve;
import org.sieveatlas.api.ParallelSieve;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.api.WindowSieve;

/** What a sieve can do beyond finding the primes up to n, in the words that the command and the site share. */
public enum Ability {
    /** See {@link WindowSieve}. */
    WINDOW(WindowSieve.class, "any window, without sieving from 0"),
    /** See {@link ParallelSieve}. */
    PARALLEL(ParallelSieve.class, "threads"),
    /** See {@link IncrementalSieve}. */
    INCREMENTAL(IncrementalSieve.class, "primes one by one, with no bound given"),
    /** See {@link FactoringSieve}. */
    FACTORING(FactoringSieve.class, "a factor table");

    private final Class<? extends Sieve> contract;
    private final String offer;

    Ability(Class<? extends Sieve> contract, String offer) {
        this.contract = contract;
        this.offer = offer;
    }

    /** Returns the abilities of a sieve. */
    public static List<Ability> of(Sieve sieve) {
        return Stream.of(values())
                .filter(ability -> ability.contract.isInstance(sieve))
                .toList();
    }

    /** Returns one word for a table. Programs read it in the output of {@code sieve catalog}. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns what the sieve offers, as a phrase. */
    public String offer() {
        return offer;
    }
}
