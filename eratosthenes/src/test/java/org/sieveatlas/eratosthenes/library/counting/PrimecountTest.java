package org.sieveatlas.eratosthenes.library.counting;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares counts too large to sieve with the real primecount. Without it they are skipped, except in CI. */
class PrimecountTest {
    private static long primecount(long x) throws IOException, InterruptedException {
        Process process;
        try {
            process = new ProcessBuilder("primecount", Long.toString(x), "--threads=1")
                    .redirectError(Redirect.INHERIT)
                    .start();
        } catch (IOException missing) {
            String problem = "primecount is not on the PATH; Debian's package is primecount-bin";
            assertFalse(Boolean.getBoolean("ci"), problem);
            return abort(problem);
        }
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertEquals(0, process.waitFor(), "primecount's exit status");
        return Long.parseLong(output.strip());
    }

    @ParameterizedTest
    @ValueSource(ints = {31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44})
    void agreesAtRandomX(int bits) throws IOException, InterruptedException {
        SplittableRandom random = new SplittableRandom(bits);
        long x = random.nextLong(1L << bits, 2L << bits);
        TunedCounter counter = new TunedCounter(random.nextInt(1, 9), Long.MAX_VALUE);
        assertEquals(primecount(x), counter.count(x, fraction -> {}), "at " + x);
    }

    @Tag("ci")
    @ParameterizedTest
    @ValueSource(ints = {46, 48, 50})
    void agreesAtLargeRandomX(int bits) throws IOException, InterruptedException {
        agreesAtRandomX(bits);
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(ints = {52, 54, 56, 58})
    void agreesAtHugeRandomX(int bits) throws IOException, InterruptedException {
        agreesAtRandomX(bits);
    }
}
