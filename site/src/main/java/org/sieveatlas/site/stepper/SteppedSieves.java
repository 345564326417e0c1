package org.sieveatlas.site.stepper;

import org.sieveatlas.api.Catalog;
import org.sieveatlas.api.Sieve;
import org.teavm.classlib.ServiceLoaderFilter;

/** Tells TeaVM which of the catalogue to compile: the sieves that report single steps. */
public final class SteppedSieves implements ServiceLoaderFilter {
    @Override
    public boolean apply(String service, String provider) {
        return !service.equals(Sieve.class.getName())
                || Catalog.load().sieves().stream()
                        .anyMatch(sieve -> sieve.getClass().getName().equals(provider)
                                && sieve.description().reportsSteps());
    }
}
