package org.sieveatlas.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;

/** The sieves that jars name in {@code META-INF/services/org.sieveatlas.api.Sieve}, in the order found. */
public final class Catalog {
    private final Map<String, Sieve> byId = new LinkedHashMap<>();

    private Catalog(Iterable<? extends Sieve> sieves) {
        for (Sieve sieve : sieves) {
            String id = sieve.description().id();
            Sieve rival = byId.put(id, sieve);
            if (rival != null) {
                throw new IllegalArgumentException(
                        "two sieves have the id " + id + ": " + rival.getClass().getName() + " and "
                                + sieve.getClass().getName());
            }
        }
    }

    /** Returns the sieves on the class path. */
    public static Catalog load() {
        return of(ServiceLoader.load(Sieve.class));
    }

    /** Returns the sieves that {@code loader} and its parents can see. */
    public static Catalog load(ClassLoader loader) {
        return of(ServiceLoader.load(Sieve.class, loader));
    }

    /**
     * Returns a catalogue of these sieves.
     *
     * @throws IllegalArgumentException if two have the same id
     */
    public static Catalog of(Iterable<? extends Sieve> sieves) {
        return new Catalog(sieves);
    }

    /** Returns every sieve. */
    public List<Sieve> sieves() {
        return List.copyOf(byId.values());
    }

    /** Returns the sieve with this id, in any mix of upper and lower case. */
    public Optional<Sieve> find(String id) {
        return Optional.ofNullable(byId.get(id.toLowerCase(Locale.ROOT)));
    }

    /**
     * Returns the sieve with this id, in any mix of upper and lower case.
     *
     * @throws IllegalArgumentException listing the ids, if there is none
     */
    public Sieve get(String id) {
        return find(id).orElseThrow(() -> new IllegalArgumentException(
                "no sieve has the id '" + id + "'; the ids are " + String.join(", ", byId.keySet())));
    }
}
