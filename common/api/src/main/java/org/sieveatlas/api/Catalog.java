package org.sieveatlas.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;

/**
 * The sieves that jars name in {@code META-INF/services/org.sieveatlas.api.Sieve}, in the order found.
 *
 * @since 1.0.0
 */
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

    /**
     * {@return the sieves on the class path}
     *
     * @throws IllegalArgumentException if two have the same id
     */
    public static Catalog load() {
        return of(ServiceLoader.load(Sieve.class));
    }

    /**
     * {@return the sieves that {@code loader} and its parents can see}
     *
     * @param loader where to look, or null for the system class loader
     * @throws IllegalArgumentException if two have the same id
     */
    public static Catalog load(ClassLoader loader) {
        return of(ServiceLoader.load(Sieve.class, loader));
    }

    /**
     * {@return a catalogue of these sieves}
     *
     * @param sieves in the order that {@link #sieves()} will keep
     * @throws IllegalArgumentException if two have the same id
     */
    public static Catalog of(Iterable<? extends Sieve> sieves) {
        return new Catalog(sieves);
    }

    /** {@return every sieve, in a list that cannot be changed} */
    public List<Sieve> sieves() {
        return List.copyOf(byId.values());
    }

    /**
     * {@return the sieve with this id, or nothing if there is none}
     *
     * @param id in any mix of upper and lower case
     */
    public Optional<Sieve> find(String id) {
        return Optional.ofNullable(byId.get(id.toLowerCase(Locale.ROOT)));
    }

    /**
     * {@return the sieve with this id}
     *
     * @param id in any mix of upper and lower case
     * @throws IllegalArgumentException listing the ids, if there is none
     */
    public Sieve get(String id) {
        return find(id).orElseThrow(() -> new IllegalArgumentException(
                "no sieve has the id '" + id + "'; the ids are " + String.join(", ", byId.keySet())));
    }
}
