package labs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/*
 * Lab: factorise a number. It takes about 20 minutes.
 *
 * Write factorise(x), which returns the prime factors of x in increasing order.
 * For 60 that is [2, 2, 3, 5], and for 1 it is the empty list.
 *
 * Write one loop, and keep this invariant:
 *
 *   1. x is rest times all the numbers in factors.
 *   2. Those numbers are primes, in order, and none is above d.
 *   3. No number from 2 to d - 1 divides rest.
 *
 * Stop as soon as the root bound shows that rest is 1 or a prime.
 * Test with divides(d, rest) and not with %, so that the checker can count the tests.
 *
 * To check your work, type: java Factorise.java
 */
@SuppressWarnings("UnusedVariable") // The starter is unfinished or faulty on purpose.
class Factorise {
    List<Integer> factorise(int x) {
        List<Integer> factors = new ArrayList<>();
        int rest = x;
        int d = 2;
        // Your loop goes here.
        return factors;
    }

    // ---------- The checker. You need not read or change anything below. ----------

    public static void main(String[] args) throws InterruptedException {
        Check.run(Factorise.class, Checker::run);
    }

    static boolean divides(long d, long rest) {
        if (++Checker.tests > 100_000) {
            throw Check.wrong("the loop goes on to d = " + d + ". Does d grow, and can d * d overflow an int?");
        }
        return rest % d == 0;
    }

    private static final class Checker {
        static int tests;

        static void run() {
            IntStream.rangeClosed(1, 1000).forEach(Checker::check);
            IntStream.of(30_031, 1 << 30, 46_337 * 46_337, Integer.MAX_VALUE).forEach(Checker::check);
        }

        static void check(int x) {
            Check.begin("x = " + x);
            List<Integer> expected = new ArrayList<>();
            long needed = 0;
            for (int rest = x; rest > 1; ) {
                int p = (int) Check.leastFactor(rest);
                needed = Math.max(needed, p == rest ? (long) Math.sqrt(p) : p);
                expected.add(p);
                rest /= p;
            }
            tests = 0;
            List<Integer> factors = new Factorise().factorise(x);
            if (!expected.equals(factors)) {
                throw Check.wrong("your method returns " + factors + ", and the prime factors are " + expected + ".");
            }
            if (tests == 0 && x >= 9) {
                throw Check.wrong("the factors are right, but the loop does not test with divides(d, rest).");
            }
            if (tests > 2 * (needed + expected.size())) {
                throw Check.wrong("the factors are right, but the loop makes " + tests + " tests, and no d above "
                        + needed + " is needed. Apply the root bound to rest, and never go back to a smaller d.");
            }
        }
    }

    static final class Solution extends Factorise {
        @Override
        // tag::solution[]
        List<Integer> factorise(int x) {
            List<Integer> factors = new ArrayList<>();
            int rest = x;
            int d = 2;
            while ((long) d * d <= rest) {
                if (divides(d, rest)) {
                    factors.add(d);
                    rest /= d;
                } else {
                    d++;
                }
            }
            if (rest > 1) {
                factors.add(rest);
            }
            return factors;
        }
        // end::solution[]
    }
}
