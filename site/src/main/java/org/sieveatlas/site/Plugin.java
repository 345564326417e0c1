package org.sieveatlas.site;

import java.io.IOException;

/** A part of the site with blocks, macros or files of its own. {@link Main} lists them. */
@FunctionalInterface
public interface Plugin {
    /** Registers the plugin's parts, once, before any page is read. */
    void install(Site site) throws IOException;
}
