package org.sieveatlas.benchmarks.suites;

import java.util.function.IntToLongFunction;
import org.sieveatlas.api.ArithmeticFunctions;
import org.sieveatlas.api.Catalog;
import org.sieveatlas.api.FactoringSieve;
import org.sieveatlas.eratosthenes.Multiplicative;
import programs.TotientTables;

/** The ways to find the totient of every number up to n, each on one thread. Each adds them up, to be checked. */
public enum TotientMethod {
    LINEAR_LOOP("The linear sieve's loop", 5),
    ERATOSTHENES_LOOP("Eratosthenes' loop", 4),
    FROM_LINEAR_TABLE("From the linear sieve's factor table", 13),
    FROM_ERATOSTHENES_TABLE("From Eratosthenes' factor table", 12),
    LIBRARY_TABLE("Multiplicative.table", 8),
    LIBRARY_FOR_EACH("Multiplicative.forEach", 0);

    /** The largest n at which they are timed. */
    public static final long MAX_N = 100_000_000;

    private final String label;
    private final int bytesPerNumber;

    TotientMethod(String label, int bytesPerNumber) {
        this.label = label;
        this.bytesPerNumber = bytesPerNumber;
    }

    /** Returns its name for people. */
    public String label() {
        return label;
    }

    /** Returns the most that its tables hold. */
    public long bytes(long n) {
        return bytesPerNumber * n;
    }

    IntToLongFunction summer() {
        Multiplicative library = Multiplicative.TOTIENT.threads(1);
        return switch (this) {
            case LINEAR_LOOP -> n -> sum(TotientTables.linear(n));
            case ERATOSTHENES_LOOP -> n -> sum(TotientTables.eratosthenes(n));
            case FROM_LINEAR_TABLE -> fromTableOf("pritchard-linear");
            case FROM_ERATOSTHENES_TABLE -> fromTableOf("eratosthenes-factor");
            case LIBRARY_TABLE -> n -> sum(library.table(1, n));
            case LIBRARY_FOR_EACH ->
                n -> {
                    long[] sum = {0};
                    library.forEach(1, n, (x, totient) -> sum[0] += totient);
                    return sum[0];
                };
        };
    }

    private static IntToLongFunction fromTableOf(String id) {
        FactoringSieve sieve = (FactoringSieve) Catalog.load().get(id);
        return n -> sum(ArithmeticFunctions.totient(sieve.factorTable(n)));
    }

    private static long sum(int[] totients) {
        long sum = 0;
        for (int totient : totients) {
            sum += totient;
        }
        return sum;
    }

    private static long sum(long[] totients) {
        long sum = 0;
        for (long totient : totients) {
            sum += totient;
        }
        return sum;
    }
}
