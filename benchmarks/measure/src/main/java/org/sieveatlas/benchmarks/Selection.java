package org.sieveatlas.benchmarks;

import java.io.File;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.sieveatlas.api.Catalog;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.catalog.SieveJars;
import org.sieveatlas.results.ResultStore;

/** What the user has asked to be measured. */
record Selection(List<Sieve> sieves, List<SideBenchmark> sides) {
    /**
     * Finds these names. With none, it takes the jars' sieves, or else the whole catalogue. It also puts the jars on
     * the class path that the forks are given.
     *
     * @throws IllegalArgumentException with a message for the user, for an unknown name or an unusable jar
     */
    static Selection of(List<String> names, List<String> jars, Plan plan) {
        Catalog builtIn = Catalog.load();
        Catalog catalog = jars.isEmpty() ? builtIn : new SieveJars().load(jars);
        for (String jar : jars) {
            System.setProperty("java.class.path", System.getProperty("java.class.path") + File.pathSeparator + jar);
        }
        if (names.isEmpty()) {
            Predicate<Sieve> isOutside =
                    sieve -> builtIn.find(sieve.description().id()).isEmpty();
            List<Sieve> all = catalog.sieves();
            return new Selection(
                    jars.isEmpty() ? all : all.stream().filter(isOutside).toList(), List.of());
        }
        List<String> chosen = names.stream()
                .map(name -> name.toLowerCase(Locale.ROOT))
                .distinct()
                .toList();
        Map<String, SideBenchmark> sides = SideBenchmark.byId(plan);
        return new Selection(
                chosen.stream()
                        .filter(name -> !sides.containsKey(name))
                        .map(catalog::get)
                        .toList(),
                chosen.stream().filter(sides::containsKey).map(sides::get).toList());
    }

    List<String> ids() {
        return sieves.stream().map(sieve -> sieve.description().id()).toList();
    }

    /** Reads each file that the run would replace: one that cannot be read is for the user to remove. */
    void checkReadable(ResultStore times, ResultStore costs) {
        ids().forEach(times::sieve);
        ids().forEach(costs::costs);
        sides.forEach(side -> side.checkReadable(times));
    }
}
