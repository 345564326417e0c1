package org.sieveatlas.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.sieveatlas.api.Catalog;
import org.sieveatlas.api.Sieve;

class CompletenessTest {
    private final Catalog catalog = Catalog.load();
    private final Completeness checkout = new Completeness(Path.of(System.getProperty("atlas.root", "..")), catalog);

    @TempDir
    Path scratch;

    @TestFactory
    Stream<DynamicTest> everySieveHasItsTestItsPageAndItsPlaceInTheTree() {
        return catalog.sieves().stream()
                .map(sieve -> dynamicTest(
                        sieve.description().id(), () -> assertEquals(List.of(), checkout.missingPieces(sieve))));
    }

    @Test
    void everySieveClassIsCatalogued() throws IOException {
        assertEquals(List.of(), checkout.uncataloguedSieves());
    }

    @Test
    void aBareClassIsToldWhatToAdd() throws IOException {
        Sieve classic = catalog.get("eratosthenes-classic");
        Completeness bare = new Completeness(scratch, Catalog.of(List.of(classic)));
        assertLinesMatch(List.of(".* is not in the module eratosthenes: .*"), bare.missingPieces(classic));

        write("eratosthenes/src/main/java/" + classic.getClass().getName().replace('.', '/') + ".java", "");
        assertLinesMatch(
                List.of(
                        "eratosthenes-classic has no contract test: add eratosthenes/src/test/java/.*Test.java, .*",
                        ".* has no page: add eratosthenes/src/site/sieves/eratosthenes-classic.adoc",
                        ".* has the parent eratosthenes-textbook, which is no sieve: .*"),
                bare.missingPieces(classic));
    }

    @Test
    void aForgottenServiceLineOrFamilyIsNamed() throws IOException {
        Completeness bare = new Completeness(scratch, catalog);
        write("example/src/main/java/org/example/Example.java", "public final class Example implements WindowSieve {}");
        assertLinesMatch(
                List.of("org.example.Example is not in the catalogue: add that name as a line of example/src/main/.*"),
                bare.uncataloguedSieves());

        write("example/src/main/resources/META-INF/services/org.sieveatlas.api.Sieve", "org.example.Example\n");
        assertLinesMatch(List.of(".*: add the module example to pom.xml, .*"), bare.uncataloguedSieves());
    }

    private void write(String path, String text) throws IOException {
        Files.createDirectories(scratch.resolve(path).getParent());
        Files.writeString(scratch.resolve(path), text);
    }
}
