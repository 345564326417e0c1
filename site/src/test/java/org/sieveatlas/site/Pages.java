package org.sieveatlas.site;

import java.nio.file.Path;
import java.util.Optional;

/** Lets the tests of a plugin, in its own package, make a page to call it from. */
public final class Pages {
    private Pages() {}

    public static Page at(String address) {
        return new Page(address, Path.of("page.adoc"), "A page", Optional.empty());
    }
}
