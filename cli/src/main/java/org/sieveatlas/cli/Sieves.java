package org.sieveatlas.cli;

import java.util.Iterator;
import java.util.List;
import java.util.ServiceLoader;
import org.sieveatlas.api.Catalog;
import org.sieveatlas.api.ParallelSieve;
import org.sieveatlas.api.Sieve;

/** The catalogue as the command sees it: loaded only as far as is needed, and with the sieves of {@code --jar}. */
final class Sieves {
    private Catalog catalog;

    Sieves(Arguments arguments) {
        if (arguments.has(Option.JAR)) {
            catalog = SieveJars.load(arguments.values(Option.JAR));
        }
    }

    List<Sieve> all() {
        if (catalog == null) {
            catalog = Catalog.load();
        }
        return catalog.sieves();
    }

    List<String> ids() {
        return all().stream().map(sieve -> sieve.description().id()).toList();
    }

    /** Returns the sieve with this id, in any mix of upper and lower case. */
    Sieve named(String id) {
        Iterable<Sieve> candidates = catalog == null ? ServiceLoader.load(Sieve.class) : catalog.sieves();
        for (Sieve sieve : candidates) {
            if (sieve.description().id().equalsIgnoreCase(id)) {
                return sieve;
            }
        }
        throw Failure.refusal("no sieve has the id " + Text.quote(id) + Suggestions.didYouMean(id, ids())
                + "\n'sieve catalog' lists them all.");
    }

    /** Returns the default: the first built-in sieve that is tuned and parallel. It constructs no serial sieve. */
    Sieve fastest() {
        Iterator<ServiceLoader.Provider<Sieve>> providers =
                ServiceLoader.load(Sieve.class).stream().iterator();
        while (providers.hasNext()) {
            ServiceLoader.Provider<Sieve> provider = providers.next();
            if (ParallelSieve.class.isAssignableFrom(provider.type())) {
                Sieve sieve = provider.get();
                if (sieve.description().tuned()) {
                    return sieve;
                }
            }
        }
        return all().get(0);
    }
}
