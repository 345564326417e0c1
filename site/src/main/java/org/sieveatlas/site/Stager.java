package org.sieveatlas.site;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.sieveatlas.api.Catalog;
import org.sieveatlas.site.course.Contents;

/**
 * {@code Stager ROOT FOLDER} gathers the pages of every module in one folder for the Asciidoctor plugin.
 * Each file stands at its page's address and only includes the settings and the source,
 * so that a warning names the file to mend.
 */
public final class Stager {
    private Stager() {}

    public static void main(String[] args) throws IOException {
        stage(new Site(Path.of(args[0]), Path.of(args[1]), Catalog.load(), List.of()));
    }

    /** Returns the files written. Passes over a page that is missing, which {@link Generator} reports. */
    public static List<Path> stage(Site site) throws IOException {
        List<Path> staged = new ArrayList<>();
        for (Page page : Contents.discover(site).pages()) {
            if (site.wants(page) && Files.exists(page.source())) {
                String address = page.address().replaceFirst("html$", "adoc");
                String source = site.root().relativize(page.source()).toString();
                site.write(address, include("site/src/asciidoctor/settings.adoc") + include(source));
                staged.add(site.output().resolve(address));
            }
        }
        return staged;
    }

    private static String include(String path) {
        return "include::{root}/" + path.replace('\\', '/') + "[]\n";
    }
}
