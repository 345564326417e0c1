package org.sieveatlas.testkit;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.testkit.checks.ExpectedPrimes;
import org.sieveatlas.testkit.runner.Watchdog;

/**
 * Plants a mistake in a sieve's real source and compiles it, so that no test keeps a copy that could drift.
 *
 * <p>Edits come in pairs: a text that occurs once in the source, then its replacement. The source is looked for under
 * {@code src/main/java} or {@code src/test/java} of the project that built the class. An edited sieve has a class
 * loader of its own: it can be cast to the interfaces of the API, but not to its original class.
 *
 * @since 1.1.0
 */
public final class EditedSieve {
    /** An output that goes on for ever would fill the heap. */
    private static final long MOST_OUTPUTS_A_NUMBER = 100;

    private EditedSieve() {}

    /**
     * {@return a new sieve with the edits made in its own source}
     *
     * @param sieve a class with a public constructor that takes no arguments
     * @param edits each text followed by its replacement; they are made in order
     * @throws IllegalArgumentException if the source is not found, a text has no replacement or does not occur exactly
     *     once, or the result does not compile
     */
    public static Sieve of(Class<? extends Sieve> sieve, String... edits) {
        return of(sieve, sieve, edits);
    }

    /**
     * {@return a new sieve with the edits made in the source of a class that it uses}
     *
     * @param sieve a class with a public constructor that takes no arguments
     * @param helper the class to edit, from the same project as the sieve
     * @param edits each text followed by its replacement; they are made in order
     * @throws IllegalArgumentException if the source is not found, a text has no replacement or does not occur exactly
     *     once, or the result does not compile
     */
    public static Sieve of(Class<? extends Sieve> sieve, Class<?> helper, String... edits) {
        try {
            return new EditedClasses(helper, edits)
                    .loadClass(sieve.getName())
                    .asSubclass(Sieve.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException("cannot make an edited " + sieve.getSimpleName(), failure);
        }
    }

    /**
     * Runs the sieve at each n from 0 to {@code maxN}, and describes the first run that goes wrong.
     *
     * @param sieve any sieve, usually an edited one
     * @param maxN the last bound to try
     * @return {@code n = 4: reports 4}, {@code n = 13: loses 13}, {@code n = 2: index out of bounds},
     *     {@code n = 2: throws ArithmeticException}, {@code n = 9: does not end} or {@code no fault to 300}, with
     *     the numbers that apply
     */
    public static String firstFault(Sieve sieve, long maxN) {
        return Watchdog.firstFault(0, maxN, n -> check(sieve, n), Watchdog.SHORT)
                .map(fault ->
                        "n = " + fault.n() + ": " + (fault.neverEnds() ? "does not end" : describe(fault.cause())))
                .orElse("no fault to " + maxN);
    }

    private static String describe(Throwable fault) {
        if (fault instanceof AssertionError) {
            return fault.getMessage();
        }
        return fault instanceof IndexOutOfBoundsException
                ? "index out of bounds"
                : "throws " + fault.getClass().getSimpleName();
    }

    private static void check(Sieve sieve, long n) {
        LongStream.Builder output = LongStream.builder();
        long[] outputs = {0};
        sieve.forEachPrime(n, x -> {
            if (++outputs[0] > MOST_OUTPUTS_A_NUMBER * (n + 1)) {
                throw new AssertionError("does not end");
            }
            output.accept(x);
        });
        long[] right = Oracle.primes(0, n);
        long[] found = output.build().toArray();
        if (!Arrays.equals(right, found)) {
            throw new AssertionError(ExpectedPrimes.difference(right, found));
        }
    }
}
