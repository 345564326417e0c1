package org.sieveatlas.site.measured;

import java.util.List;
import java.util.Optional;
import org.jsoup.nodes.Element;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.benchmarks.results.Machine;
import org.sieveatlas.benchmarks.results.Measurement;
import org.sieveatlas.benchmarks.results.SieveResult;
import org.sieveatlas.site.Page;

/** A catalogued sieve, and its results if it has been measured. */
record Entry(Sieve sieve, Optional<SieveResult> result) {
    String id() {
        return sieve.description().id();
    }

    String title() {
        return sieve.description().title();
    }

    String family() {
        return sieve.description().family();
    }

    List<Measurement> measurements() {
        return result.map(SieveResult::measurements).orElse(List.of());
    }

    Optional<Measurement> at(long n) {
        return result.flatMap(stored -> stored.at(n));
    }

    Optional<Machine> machine() {
        return result.map(stored -> stored.provenance().machine());
    }

    /** Returns the title, as a link from {@code page} unless that is the sieve's own. */
    Element link(Page page) {
        String address = Page.addressOf(id());
        return page.address().equals(address)
                ? new Element("span").text(title())
                : new Element("a").attr("href", page.href(address)).text(title());
    }
}
