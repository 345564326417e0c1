package org.sieveatlas.eratosthenes.tuned;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.sieveatlas.eratosthenes.Multiplicative;
import org.sieveatlas.eratosthenes.Primes;
import org.sieveatlas.testkit.processes.Processes;

/**
 * JDK 17 can miscompile a vectorised shift by a variable, if a vectorised shift by 1 is in the same compilation. These
 * calls lead it to do so if {@link Interleaver} has one loop for every distance; {@code -Xbatch} makes that certain.
 */
class CompilerFaultTest {
    /** Prints the different counts that it gets. */
    static final class Child {
        public static void main(String[] arguments) {
            for (int call = 0; call < 200; call++) {
                Primes.array(2000, 252_000);
            }
            for (int call = 0; call < 4900; call++) {
                Primes.array(2000, 2100);
            }
            SortedSet<Long> counts = new TreeSet<>();
            for (int call = 0; call < 700; call++) {
                counts.add(Primes.countTuplets(2000, 252_000, 3));
            }
            System.out.print(counts);
        }

        private Child() {}
    }

    /** Prints the different sums that it gets, from both kinds of cells, until their loops have been compiled. */
    static final class ValuesChild {
        public static void main(String[] arguments) {
            Multiplicative modular = Multiplicative.modulo(1_000_000_007, (p, k, power) -> power - power / p);
            Multiplicative exact = Multiplicative.of((p, k, power) -> power - power / p);
            SortedSet<Long> sums = new TreeSet<>();
            for (int call = 0; call < 100; call++) {
                for (Multiplicative function : List.of(Multiplicative.TOTIENT, modular, exact)) {
                    sums.add(LongStream.of(function.threads(1).table(1, 1_000_000))
                            .sum());
                }
            }
            System.out.print(sums);
        }

        private ValuesChild() {}
    }

    @Tag("ci")
    @Test
    void theCompiledValueSieveKeepsTheTotientsRight() throws Exception {
        ProcessBuilder child = Processes.java(List.of("-Xbatch"), ValuesChild.class);
        assertEquals("[303963552392]", Processes.run(child).outIfSuccessful());
    }

    @Test
    void theCompiledInterleaverKeepsThePrimesRight() throws Exception {
        ProcessBuilder child = Processes.java(List.of("-Xbatch"), Child.class);
        assertEquals("[963]", Processes.run(child).outIfSuccessful(), "the triplets, as primesieve counts them");
    }
}
