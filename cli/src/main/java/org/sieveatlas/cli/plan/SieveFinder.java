package org.sieveatlas.cli.plan;

import java.util.List;
import java.util.ServiceLoader;
import org.sieveatlas.api.Catalog;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.cli.arguments.Arguments;
import org.sieveatlas.cli.arguments.Option;
import org.sieveatlas.cli.arguments.Suggestions;
import org.sieveatlas.cli.output.Failure;
import org.sieveatlas.cli.output.Text;
import org.sieveatlas.eratosthenes.TunedEratosthenes;

/** The catalogue as the command sees it: loaded only as far as is needed, and with the sieves of {@code --jar}. */
public final class SieveFinder {
    private Catalog catalog;

    public SieveFinder(Arguments arguments) {
        if (arguments.has(Option.JAR)) {
            catalog = SieveJars.load(arguments.values(Option.JAR));
        }
    }

    public List<Sieve> all() {
        if (catalog == null) {
            catalog = Catalog.load();
        }
        return catalog.sieves();
    }

    public List<String> ids() {
        return all().stream().map(sieve -> sieve.description().id()).toList();
    }

    /** Returns the sieve with this id, in any mix of upper and lower case. */
    public Sieve named(String id) {
        // The one sieve that people name for its speed need not wait for a search of the class path.
        Sieve tuned = new TunedEratosthenes();
        if (tuned.description().id().equalsIgnoreCase(id)) {
            return tuned;
        }
        Iterable<Sieve> candidates = catalog == null ? ServiceLoader.load(Sieve.class) : catalog.sieves();
        for (Sieve sieve : candidates) {
            if (sieve.description().id().equalsIgnoreCase(id)) {
                return sieve;
            }
        }
        throw Failure.refusal("no sieve has the id " + Text.quote(id) + Suggestions.didYouMean(id, ids())
                + "\n'sieve catalog' lists them all.");
    }
}
