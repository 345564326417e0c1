package labs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;

/*
 * Lab: write your first sieve. It takes about 20 minutes.
 *
 * Close the lesson, and write the textbook sieve from its invariant:
 *
 *   When the loop reaches p, a number up to n is crossed if and only if it is a
 *   composite with a prime factor below p. The primes below p have been reported.
 *
 * Report a prime p with primes.accept(p). Let each prime cross all its proper
 * multiples, from the smallest up. Each time that you cross x in the round of p,
 * call Check.cross(x, p), so that the checker can follow your steps.
 *
 * When the sieve is right, the checker times it against trial division.
 *
 * To check your work, type: java FirstSieve.java
 */
@SuppressWarnings("UnusedVariable") // The starter is unfinished or faulty on purpose.
class FirstSieve {
    void forEachPrime(long stop, LongConsumer primes) {
        int n = Math.toIntExact(stop);
        boolean[] crossed = new boolean[n + 1];
        // Your loops go here.
    }

    // ---------- The checker. You need not read or change anything below. ----------

    public static void main(String[] args) throws InterruptedException {
        Check.run(FirstSieve.class, Checker::run);
    }

    private static final class Checker {
        static void run() {
            Check.eachLimit(0, 50_000, Checker::check);
            for (int n : new int[] {30_000, 300_000, 3_000_000}) {
                Check.time("your sieve to " + n, () -> new FirstSieve().forEachPrime(n, prime -> {}));
                Check.time("trial division to " + n, () -> Check.primesUpTo(n));
            }
        }

        static void check(int n) {
            Check.reportsThePrimes(n, primes -> new FirstSieve().forEachPrime(n, primes));
            List<Check.Crossing> expected = new ArrayList<>();
            for (long p : Check.primesUpTo(n)) {
                LongStream.rangeClosed(2, n / p).forEach(f -> expected.add(new Check.Crossing(p * f, p)));
            }
            Check.crossingsAre(expected, "Only a prime has a round, and it calls Check.cross for 2p, 3p and so on.");
        }
    }
}
