package labs;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/*
 * Lab: mend a wheel sieve, and predict its work. It takes about 30 minutes.
 *
 * Part 1. This wheel sieve gives the right primes for every n up to 1,000, but it
 * has a fault. Find it and mend it. The wheel starts with the member 1 and the
 * length 2. It has next(w), previous(w), insert(x) and remove(x), and after its last
 * member, next gives n + 1.
 *
 * Part 2. Let n be a product of the first few primes, such as 2 * 3 * 5 * 7.
 * Find a formula, in those primes, for how many numbers the sieve inserts. The
 * checker then counts the insertions of your mended sieve.
 *
 * To check your work, type: java MendTheWheel.java
 * To run only n = 30, and see what your code prints: java MendTheWheel.java 30
 * Under a debugger, you can stay at a breakpoint for as long as you like.
 */
class MendTheWheel {
    void forEachPrime(int n, Wheel wheel, LongConsumer primes) {
        primes.accept(2);
        for (int p = 3; p * p <= n; p = wheel.next(1)) {
            rollTo(wheel, (int) Math.min((long) p * wheel.length, n));
            removeMultiples(wheel, p);
            primes.accept(p);
        }
        rollTo(wheel, n);
        for (int w = wheel.next(1); w <= n; w = wheel.next(w)) {
            primes.accept(w);
        }
    }

    void rollTo(Wheel wheel, int stop) {
        for (int w = 1; w <= stop - wheel.length; w = wheel.next(w)) {
            wheel.insert(wheel.length + w);
        }
        wheel.length = stop;
    }

    void removeMultiples(Wheel wheel, int p) {
        for (int f = p; (long) p * f <= wheel.length; f = wheel.next(f)) {
            wheel.remove(p * f);
        }
        wheel.remove(p);
    }

    /** Part 2. For n = 30, the primes are 2, 3 and 5. */
    long predictedInsertions(int[] primes) {
        return 0;
    }

    // ---------- The checker. You need not read or change anything below. ----------

    public static void main(String[] args) throws InterruptedException {
        Runner.run(args, Checker::run, () -> Checker.runOne(Runner.limit(args, 2, Checker.LARGEST)));
    }

    static final class Wheel {
        int length = 2;
        private final int n;
        private final NavigableSet<Integer> members = new TreeSet<>(List.of(1));
        private final List<Integer> inserted = new ArrayList<>();

        Wheel(int n) {
            this.n = n;
        }

        int next(int w) {
            Integer next = members.higher(member("next", w));
            return next == null ? n + 1 : next;
        }

        int previous(int w) {
            if (w == 1) {
                throw Check.wrong("previous(1) is called, but 1 is the first member.");
            }
            return members.lower(w == n + 1 ? w : member("previous", w));
        }

        void insert(int x) {
            if (x > n || !members.add(x)) {
                throw Check.wrong("insert(" + x + ") is called, but " + x + " is above n or is a member already.");
            }
            inserted.add(x);
        }

        void remove(int x) {
            members.remove(member("remove", x));
        }

        private int member(String method, int x) {
            if (!members.contains(x)) {
                throw Check.wrong(method + "(" + x + ") is called, but " + x + " is not a member of the wheel.");
            }
            return x;
        }
    }

    private static final class Checker {
        static final int[] LAST_PRIMES = {3, 5, 7, 11, 13, 17};
        static final int LARGEST = 2 * 3 * 5 * 7 * 11 * 13 * 17;

        static void run() {
            Check.eachLimit(2, LARGEST, Checker::sieve);
            Runner.SCREEN.println("Part 1 is right.");
            IntStream.of(LAST_PRIMES).forEach(Checker::checkPrediction);
        }

        static void runOne(int n) {
            IntStream.of(LAST_PRIMES)
                    .filter(last -> productOfPrimes(last) == n)
                    .findFirst()
                    .ifPresentOrElse(Checker::checkPrediction, () -> sieve(n));
        }

        static void checkPrediction(int last) {
            int n = productOfPrimes(last);
            Check.begin("n = " + n, n);
            long measured = sieve(n).inserted.size();
            long predicted = new MendTheWheel().predictedInsertions(Check.primesUpTo(last));
            if (predicted != measured) {
                throw Check.wrong("you predict " + predicted + " insertions, and the sieve makes " + measured
                        + ". How many does each roll make?");
            }
        }

        static int productOfPrimes(int last) {
            return IntStream.of(Check.primesUpTo(last)).reduce(1, (a, b) -> a * b);
        }

        static Wheel sieve(int n) {
            Wheel wheel = new Wheel(n);
            Check.reportsThePrimes(n, primes -> new MendTheWheel().forEachPrime(n, wheel, primes));
            for (int x : wheel.inserted) {
                long p = Check.leastFactor(x);
                long length = productOfPrimes((int) Math.min(p, 19));
                if (x > length) {
                    Check.flaw(x + " is inserted. The wheel sieve removes the"
                            + " multiples of " + p + " while its length is " + length
                            + ", and never meets later ones.");
                    break;
                }
            }
            return wheel;
        }
    }

    static final class Solution extends MendTheWheel {
        @Override
        // tag::solution[]
        void removeMultiples(Wheel wheel, int p) {
            int f = 1;
            while ((long) p * wheel.next(f) <= wheel.length) {
                f = wheel.next(f);
            }
            for (; f > 1; f = wheel.previous(f)) {
                wheel.remove(p * f);
            }
            wheel.remove(p);
        }

        // end::solution[]
        @Override
        // tag::solution[]
        long predictedInsertions(int[] primes) {
            long members = 1; // of the wheel of length 2
            long insertions = 0;
            for (int j = 1; j < primes.length; j++) {
                members *= primes[j] - 1;
                insertions += members;
            }
            return insertions;
        }
        // end::solution[]
    }
}
