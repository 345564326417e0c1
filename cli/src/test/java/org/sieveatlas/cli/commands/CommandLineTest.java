package org.sieveatlas.cli.commands;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sieveatlas.api.Catalog;
import org.sieveatlas.api.FactoringSieve;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.cli.Outcome;
import org.sieveatlas.cli.arguments.NumberParser;
import org.sieveatlas.cli.output.Terminal;
import org.sieveatlas.cli.plan.Heap;
import org.sieveatlas.testkit.Oracle;

class CommandLineTest {
    @ParameterizedTest(name = "sieve {0}")
    @CsvFileSource(resources = "/command-line.tsv", delimiter = '\t', numLinesToSkip = 1)
    void answersOrRefuses(String arguments, int status, String expected) {
        Outcome run = Outcome.of(arguments);
        if (status == 0) {
            assertEquals(expected == null ? "" : expected.replace('|', '\n') + "\n", run.output());
        } else {
            run.assertRefused(expected);
        }
    }

    @ParameterizedTest(name = "{0} | sieve {1}")
    @CsvFileSource(resources = "/standard-input.tsv", delimiter = '\t', numLinesToSkip = 1)
    void standardInputIsNeverMisread(String input, String arguments, String answered, int status, String message) {
        Outcome run = Outcome.fed(input.translateEscapes().getBytes(ISO_8859_1), arguments);
        assertEquals(
                answered == null ? "" : answered,
                run.out().replaceAll(":.*\n", " ").strip());
        run.assertFailed(status, message);
    }

    @ParameterizedTest
    @MethodSource("org.sieveatlas.cli.Outcome#ids")
    @Tag("every-sieve")
    void everySieveServesAWindowWatchedOrNot(String id) {
        long[] primes = Oracle.primes(9_000, 9_973);
        String lines = Arrays.stream(primes).mapToObj(p -> p + "\n").collect(Collectors.joining());
        for (Terminal terminal : List.of(Outcome.NO_TERMINAL, new Terminal(true, true))) {
            UnaryOperator<String> run = line ->
                    Outcome.of(line + " --sieve " + id, Outcome.HEAP, terminal).out();
            assertEquals(lines, run.apply("list 9000 9973"));
            assertEquals(lines, backwards(run.apply("list 9000 9973 --reverse")));
            assertEquals(primes.length + "\n", run.apply("count 9000 9973"));
            assertEquals("1229\n", run.apply("count 1e4"));
            assertEquals("205\n", run.apply("count 1e4 --tuplets 2"));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6})
    void tupletsAreTheSameFromAnySieveAndInEitherOrder(int size) {
        String command = "list 300000 --tuplets " + size;
        String tuplets = Outcome.of(command).output();
        assertEquals(tuplets, Outcome.of(command + " --sieve eratosthenes-odd").output());
        assertEquals(tuplets, backwards(Outcome.of(command + " --reverse").output()));
        // The first slice downwards is 1024 wide, and so ends within the sextuplet from 16057.
        for (long stop = 17_078; stop < 17_100; stop++) {
            String cut = "list 16000 " + stop + " --tuplets " + size;
            assertEquals(
                    Outcome.of(cut).output(),
                    backwards(Outcome.of(cut + " --reverse").output()));
        }
    }

    private static String backwards(String text) {
        List<String> lines = new ArrayList<>(text.lines().toList());
        Collections.reverse(lines);
        return lines.stream().map(line -> line + "\n").collect(Collectors.joining());
    }

    @Test
    @Tag("every-sieve")
    void everyWayToFactorARangeAgreesWithTrialDivision() {
        StringBuilder expected = new StringBuilder();
        for (long x = 2; x <= 30_000; x++) {
            expected.append(x).append(':');
            for (long rest = x; rest > 1; rest /= Oracle.leastPrimeFactor(rest)) {
                expected.append(' ').append(Oracle.leastPrimeFactor(rest));
            }
            expected.append('\n');
        }
        assertEquals(expected.toString(), Outcome.of("factor --range 2 3e4").output());
        for (Sieve sieve : Catalog.load().sieves()) {
            if (sieve instanceof FactoringSieve && sieve.description().maxLimit() >= 30_000) {
                String id = sieve.description().id();
                assertEquals(
                        expected.toString(),
                        Outcome.of("factor --range 2 3e4 --sieve " + id).output(),
                        id);
            }
        }
    }

    @Test
    void saysSoWhenASieveCannotUseTheThreads() {
        Outcome run = Outcome.of("count 100 --sieve euler --threads 4");
        assertEquals("25\n", run.out());
        run.assertFailed(0, "using 1 of the 4 threads: euler");
    }

    @Test
    void aChosenSieveTakesNoMoreThreadsThanTheHeapHolds() {
        Outcome run = Outcome.of(
                "count 1e9 --threads 1024 --sieve eratosthenes-tuned", Heap.of(24 << 20), Outcome.NO_TERMINAL);
        assertEquals("50847534\n", run.out());
        run.assertFailed(0, "of the 1024 threads: the heap");
    }

    @ParameterizedTest
    @ValueSource(strings = {"count 100", "list 1e12", "factor --range 2 1e12", "trace 1e4 --sieve euler", "--help"})
    void aFailedWriteIsAnError(String commandLine) {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        Outcome.into(full, commandLine, Outcome.HEAP, Outcome.NO_TERMINAL)
                .assertFailed(1, "cannot write the output: No space left");
    }

    @Test
    void aFailedWriteIsNoClosedPipeMerelyForHavingTheWord() {
        OutputStream busy = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException("All pipe instances are busy");
            }
        };
        Outcome.into(busy, "count 100", Outcome.HEAP, Outcome.NO_TERMINAL).assertFailed(1, "cannot write the output");
    }

    @Test
    @Tag("every-sieve")
    void theCatalogueListsEverySieveInBothFormats() {
        JsonArray json = JsonParser.parseString(
                        Outcome.of("catalog --format JSON").output())
                .getAsJsonArray();
        List<String> rows = Outcome.of("catalog").output().lines().skip(1).toList();
        List<Sieve> sieves = Catalog.load().sieves();
        assertEquals(sieves.size(), json.size());
        for (int i = 0; i < sieves.size(); i++) {
            JsonObject entry = json.get(i).getAsJsonObject();
            assertEquals(sieves.get(i).description().id(), entry.get("id").getAsString());
            assertEquals(
                    sieves.get(i).description().family(), entry.get("family").getAsString());
            assertEquals(
                    sieves.get(i).description().maxLimit(),
                    entry.get("maxLimit").getAsLong());
            assertTrue(rows.get(i).startsWith(Outcome.ids().get(i) + " "), rows.get(i));
        }
    }

    @Test
    void theCatalogueInJsonHasTheWholeDescription() {
        String json = Outcome.of("catalog --format json").output();
        assertTrue(json.contains("""
                "id": "eratosthenes-classic",
                "title": "Classic Eratosthenes",
                "family": "eratosthenes",
                "summary": "Primes up to the root, each crossing from its square",
                "credit": "Eratosthenes of Cyrene, third century BC",
                "time": "O(n log log n)",
                "space": "n bytes",
                "maxLimit": 2147483637,
                "limitReason": "it keeps one array entry for each number",
                "parent": "eratosthenes-textbook",
                "tuned": false,
                "reportsSteps": true,
                "abilities": [],
                "promises": [
                  "crosses-every-composite",
                  "crosses-by-primes"
                ]
                """.indent(4)), json);
    }

    @ParameterizedTest
    @ValueSource(longs = {2, 436_273_263, 2_147_483_637, 1L << 40, (1L << 40) + 1, 10_000_000_000L, Long.MAX_VALUE})
    void aLimitInTheCatalogueCanBeTypedBack(long limit) {
        assertEquals(limit, NumberParser.parse(CatalogCommand.limit(limit)));
    }
}
