package org.sieveatlas.site;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.sieveatlas.api.Sieve;

/** One Javadoc for the library: the contracts, the testkit and every family. */
public final class ApiDocs implements Plugin {
    static final String FOLDER = "javadoc/";
    public static final String ADDRESS = FOLDER + "index.html";

    @Override
    public void install(Site site) throws IOException {
        if (site.isDraft()) {
            return;
        }
        Stream<List<String>> options = Stream.of(
                List.of("-d", site.output().resolve(FOLDER).toString()),
                List.of("-sourcepath", ""),
                List.of("-classpath", System.getProperty("java.class.path")),
                List.of("-encoding", "UTF-8", "-docencoding", "UTF-8"),
                List.of("-windowtitle", "Sieve Atlas", "-doctitle", "The Sieve Atlas library"),
                List.of("-header", "<a href=\"{@docRoot}/../index.html\">Sieve Atlas</a>"),
                List.of("-quiet", "-notimestamp", "-nohelp", "-Xdoclint:none"),
                sources(site));

        String[] arguments = options.flatMap(List::stream).toArray(String[]::new);
        ToolProvider javadoc = ToolProvider.findFirst("javadoc")
                .orElseThrow(() -> new IOException("this Java has no javadoc tool: build with a JDK"));
        site.inBackground(() -> write(site, javadoc, arguments));
    }

    /** Returns source text whose comments are plain sentences, without the tags that only the Javadoc needs. */
    public static String withoutTags(String source) {
        return source.replaceAll("(?s)\n *\\*\n *\\* @.*?(\n *\\*/)", "$1")
                .replaceAll("(?m)\\{@return (.*)}$", "Returns $1.")
                .replaceAll("/\\*\\*\n *\\* (.*)\n *\\*/", "/** $1 */");
    }

    private static void write(Site site, ToolProvider javadoc, String[] arguments) {
        StringWriter log = new StringWriter();
        int status = javadoc.run(new PrintWriter(log), new PrintWriter(log), arguments);
        if (status != 0) {
            site.report(site.output().resolve(FOLDER), "javadoc failed:\n" + log);
        }
        // JDK 17's style sheet imports this file, which its javadoc does not write.
        site.write(FOLDER + "resources/fonts/dejavu.css", "");
    }

    /** Names the files of the exported packages. Given modules, javadoc would put each one's name in its addresses. */
    private static List<String> sources(Site site) throws IOException {
        Set<String> folders = new LinkedHashSet<>(List.of(
                "common/api/src/main/java/org/sieveatlas/api", "common/testkit/src/main/java/org/sieveatlas/testkit"));
        for (Sieve sieve : site.catalog().sieves()) {
            folders.add(sieve.description().family() + "/src/main/java/"
                    + sieve.getClass().getPackageName().replace('.', '/'));
        }
        List<String> sources = new ArrayList<>();
        for (String folder : folders) {
            Folders.in(site.root().resolve(folder), ".java").forEach(file -> sources.add(file.toString()));
        }
        return sources;
    }
}
