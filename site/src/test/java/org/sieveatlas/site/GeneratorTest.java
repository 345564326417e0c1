package org.sieveatlas.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sieveatlas.site.FakeSieve.HOSTILE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sieveatlas.api.Catalog;
import org.sieveatlas.site.tree.FamilyTree;

/** Builds one small site, with a family that the generator has never heard of and a page for each kind of fault. */
class GeneratorTest {
    record Fault(String page, String text, String message) {}

    @TempDir
    static Path root;

    private static List<String> problems;

    static List<Fault> faults() {
        return List.of(
                new Fault("include", "include::{root}/Absent.java[]", "include file not found"),
                new Fault("tag", "----\ninclude::{root}/Code.java[tag=absent]\n----", "tag 'absent' not found"),
                new Fault("attribute", "It is {unset}.", "missing attribute: unset"),
                new Fault("link", "xref:../absent.adoc[]", "the site has no absent.html"),
                new Fault("stale", "xref:../stale.adoc[]", "the site has no stale.html"),
                new Fault("outside", "link:../../Code.java[]", "the site has no ../Code.java"),
                new Fault("anchor", "xref:../index.adoc#absent[text]", "index.html has no anchor absent"),
                new Fault("own-anchor", "<<absent>>", "has no anchor absent"),
                new Fault("twice", "[#main]\nText.", "two elements have the id main"),
                new Fault("picture", "image::absent.png[alt]", "the site has no manual/absent.png"),
                new Fault("network", "image::https://example.invalid/a.png[alt]", "loaded from the network"),
                new Fault("callout", "----\ncode\n----\n<1> Note.", "no callout found for <1>"),
                new Fault("block", "absent::[]", "absent::[] is no block of this site"),
                new Fault("sieve", "trace::absent[27]", "no sieve has the id 'absent'"),
                new Fault("argument", "trace::plain[1e9]", "n is '1e9', and must be a number from 4 to 1000"));
    }

    @BeforeAll
    static void build() throws IOException {
        copyTheme();
        write("out/assets/katex/LICENSE", "");
        write("out/stale.html", "left by an earlier build");
        write("Code.java", "// tag::it[]\nint x; // <1>\n// end::it[]\n");
        write("site/src/pages/index.adoc", "= Home page\n\nfamily-tree::[]");
        write("new-family/src/site/sieves/hostile.adoc", "The idea.");
        write("new-family/src/site/sieves/stray.adoc", "The idea.");
        write("new-family/src/site/sieves/plain.adoc", """
                :size: 30

                If latexmath:[p < q], then echo:a[b,1e8].

                == The code

                [source,java]
                ----
                include::{root}/Code.java[tag=it]
                echo:kept[]
                ----
                <1> `x <= n` and `a -> f(b...)`. See xref:hostile.adoc[the other].
                """);
        for (Fault fault : faults()) {
            write("docs/" + fault.page() + ".adoc", "= Title\n\n" + fault.text());
        }
        Catalog catalog = Catalog.of(List.of(
                new FakeSieve(FakeSieve.saying("plain", "Plain")),
                new FakeSieve(FakeSieve.saying("hostile", HOSTILE).parent("plain", HOSTILE)),
                new FakeSieve(FakeSieve.saying("forgotten", "Forgotten"))));
        Plugin echo = site -> {
            site.write(ApiDocs.ADDRESS, "");
            site.addInlineMacro(
                    "echo",
                    (page, target, arguments) ->
                            target + arguments + page.attribute("size").orElseThrow());
        };
        problems = Generator.generate(
                new Site(root, root.resolve("out"), catalog, List.of()),
                List.of(new FactBox(), new TraceTable(), new FamilyTree(), echo));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void reportsAFaultAgainstItsPage(Fault fault) {
        assertReported("docs/" + fault.page() + ".adoc", fault.message());
    }

    @Test
    void saysWhatToAddWhenAPageOrAServiceLineIsForgotten() {
        assertReported("new-family/src/site/sieves/forgotten.adoc", "has no page: add this file");
        assertReported("new-family/src/site/sieves/stray.adoc", "META-INF/services/org.sieveatlas.api.Sieve");
    }

    @Test
    void findsNoFaultInSoundPages() {
        assertEquals(
                List.of(),
                problems.stream()
                        .filter(problem -> !problem.matches("docs.*|.*(forgotten|stray).adoc: .*"))
                        .toList());
    }

    @Test
    void anyFaultFailsTheBuild() {
        assertEquals(1, Main.finish(root, List.of("a planted fault, from a test")));
        assertEquals(0, Main.finish(root, List.of()));
    }

    @Test
    void aNewFamilyTakesItsPlaceInTheReadingOrder() throws IOException {
        Document page = read("sieves/plain.html");
        assertEquals(
                List.of("Begin", "New family", "Manual"),
                page.select("#contents .part").eachText());
        assertEquals(
                List.of("../index.html", "../sieves/hostile.html"),
                page.select(".neighbours a").eachAttr("href"));
    }

    @Test
    void marksMathematicsAndExpandsMacrosOutsideListings() throws IOException {
        Document page = read("sieves/plain.html");
        assertEquals("p < q", page.select(".lead .math").text());
        assertTrue(page.select(".lead").text().endsWith("then a[b, 1e8]30."));
        assertEquals("int x; 1\necho:kept[]", page.select("pre").text());
    }

    @Test
    void codeInASentenceStaysAsTyped() throws IOException {
        assertEquals(
                List.of("x <= n", "a -> f(b...)"),
                read("sieves/plain.html").select(".colist code").eachText());
    }

    @Test
    void aDescriptionStaysText() throws IOException {
        Document page = read("sieves/hostile.html");
        assertEquals(HOSTILE, page.select("h1").text());
        assertEquals(HOSTILE, page.select("meta[name=description]").attr("content"));
        assertEquals(
                List.of(HOSTILE, "hostile", HOSTILE, HOSTILE, "1,000 " + HOSTILE, "Plain " + HOSTILE),
                page.select(".lead + .fact-box dd").eachText());
        assertEquals(
                HOSTILE, read("index.html").select(".family-tree li li .name").text());
        for (String address : List.of("index.html", "sieves/hostile.html", "sieves/plain.html", SearchIndex.ADDRESS)) {
            assertFalse(Files.readString(root.resolve("out/" + address)).contains("<script>alert"), address);
        }
    }

    private static void assertReported(String source, String message) {
        assertTrue(
                problems.stream()
                        .anyMatch(problem -> problem.startsWith(Path.of(source) + ": ") && problem.contains(message)),
                () -> String.join("\n", problems));
    }

    private static void copyTheme() throws IOException {
        Path repository = Path.of(System.getProperty("atlas.root"));
        try (Stream<Path> files = Files.list(repository.resolve("site/src/assets/theme"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                write(repository.relativize(file).toString(), Files.readString(file));
            }
        }
    }

    private static void write(String path, String text) throws IOException {
        Files.createDirectories(root.resolve(path).getParent());
        Files.writeString(root.resolve(path), text);
    }

    private static Document read(String address) throws IOException {
        return Jsoup.parse(root.resolve("out").resolve(address));
    }
}
