package org.sieveatlas.site;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One Javadoc for the library: the contracts, the testkit and every family. */
final class ApiDocs implements Plugin {
    static final String FOLDER = "javadoc/";
    static final String ADDRESS = FOLDER + "index.html";

    @Override
    public void install(Site site) throws IOException {
        if (site.isDraft()) {
            return;
        }
        Stream<String> families = site.catalog().sieves().stream()
                .map(sieve -> sieve.description().family());
        String sources = Stream.concat(Stream.of("common/api", "common/testkit"), families)
                .distinct()
                .map(module -> site.root().resolve(module).resolve("src/main/java"))
                .filter(Files::isDirectory)
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
        Stream<List<String>> options = Stream.of(
                List.of("-d", site.output().resolve(FOLDER).toString()),
                List.of("-sourcepath", sources, "-subpackages", "org"),
                List.of("-classpath", System.getProperty("java.class.path")),
                List.of("-encoding", "UTF-8", "-docencoding", "UTF-8"),
                List.of("-windowtitle", "Sieve Atlas", "-doctitle", "The Sieve Atlas library"),
                List.of("-header", "<a href=\"{@docRoot}/../index.html\">Sieve Atlas</a>"),
                List.of("-quiet", "-notimestamp", "-nohelp", "-Xdoclint:none"));

        StringWriter log = new StringWriter();
        int status = ToolProvider.findFirst("javadoc")
                .orElseThrow(() -> new IOException("this Java has no javadoc tool: build with a JDK"))
                .run(
                        new PrintWriter(log),
                        new PrintWriter(log),
                        options.flatMap(List::stream).toArray(String[]::new));
        if (status != 0) {
            site.report(site.output().resolve(FOLDER), "javadoc failed:\n" + log);
        }
        // JDK 17's style sheet imports this file, which its javadoc does not write.
        site.write(FOLDER + "resources/fonts/dejavu.css", "");
    }
}
