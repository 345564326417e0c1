package org.sieveatlas.site;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.sieveatlas.api.Catalog;

/**
 * {@code Stager ROOT FOLDER [PAGE...]} gathers the pages of every module in one folder for the Asciidoctor plugin.
 * Each file stands at its page's address and only includes the source, so that a warning names the file to mend.
 */
public final class Stager {
    private Stager() {}

    public static void main(String[] args) throws IOException {
        stage(new Site(
                Path.of(args[0]),
                Path.of(args[1]),
                Catalog.load(),
                List.of(args).subList(2, args.length)));
    }

    /** Passes over a page that is missing, which {@link Generator} reports. */
    static void stage(Site site) throws IOException {
        for (Page page : Contents.discover(site).pages()) {
            if (site.wants(page) && Files.exists(page.source())) {
                String source = site.root().relativize(page.source()).toString();
                site.write(page.address().replaceFirst("html$", "adoc"), "include::{root}/" + source + "[]\n");
            }
        }
    }
}
