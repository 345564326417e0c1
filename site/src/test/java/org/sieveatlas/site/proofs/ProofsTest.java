package org.sieveatlas.site.proofs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sieveatlas.api.Catalog;
import org.sieveatlas.api.Promise;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.site.Pages;
import org.sieveatlas.site.Site;

class ProofsTest {
    private static final String CLAIMS = """
            (* Claim: finds the primes *)
            module Finds
            end
            (* Claim: crosses no number twice *)
            module Once
            end
            """;
    private static final String FINDS = "  clone claims.Finds with constant limit, val run\n";
    private static final String ONCE = "  clone claims.Once with constant limit, val run\n";
    private static final String LIMITS =
            " The proof covers only these claims. The Java is tested against the algorithm.";

    private final Catalog catalog = Catalog.load();
    private final Sieve mairson = catalog.get("mairson");

    @TempDir
    Path root;

    @Test
    void aFactBoxMarksTheClaimsAndNotTheSievesPromises() throws IOException {
        assertTrue(mairson.description()
                .promises()
                .containsAll(List.of(Promise.CROSSES_AT_MOST_ONCE, Promise.CROSSES_BY_LEAST_FACTOR)));
        assertEquals("Checked by machine: the algorithm finds the primes." + LIMITS, mark(FINDS));
        assertEquals(
                "Checked by machine: the algorithm finds the primes. It crosses no number twice." + LIMITS,
                mark(FINDS + ONCE));
    }

    @Test
    void aFactBoxSaysThatAModelHasGaps() throws IOException {
        assertEquals(
                "Checked by machine: the algorithm finds the primes." + LIMITS
                        + " The proof leaves out some details of the Java.",
                mark("(* Not proved: the root *)\n" + FINDS));
    }

    @Test
    void aFactBoxHasNoMarkWithoutAClaim() throws IOException {
        assertEquals("", mark(""));
    }

    @Test
    void aModelInAHiddenFolderEarnsNoMark() throws IOException {
        write(".old/src/proofs/mairson.mlw", "module Sieve\n" + FINDS + "end\n");
        assertEquals("", mark(""));
    }

    /** Returns what is added to the fact box of Mairson's sieve, if its model has this body. */
    private String mark(String body) throws IOException {
        write("proofs/shared/claims.mlw", CLAIMS);
        write("family/src/proofs/mairson.mlw", "module Sieve\n" + body + "end\n");
        Proofs proofs = new Proofs();
        proofs.install(new Site(root, root.resolve("out"), catalog, List.of()));
        Element article = new Element("article");
        article.appendElement("dl").addClass("fact-box");
        proofs.markFactBox(mairson, Pages.at("sieves/mairson.html"), article);
        return article.select("dd").text();
    }

    private void write(String name, String text) throws IOException {
        Path file = root.resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }
}
