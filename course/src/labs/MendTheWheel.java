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
 * Predict how many numbers the sieve inserts, from those primes alone. The checker
 * then counts the insertions of your mended sieve.
 *
 * To check your work, type: java MendTheWheel.java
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
        Check.run(MendTheWheel.class, Checker::run);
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
        static void run() {
            Check.eachLimit(2, 40_000, Checker::sieve);
            System.out.println("Part 1 is right.");
            for (int last : new int[] {3, 5, 7, 11, 13, 17}) {
                int[] primes = Check.primesUpTo(last);
                int n = IntStream.of(primes).reduce(1, (a, b) -> a * b);
                Check.begin("n = " + n);
                long measured = sieve(n).inserted.size();
                long predicted = new MendTheWheel().predictedInsertions(primes);
                if (predicted != measured) {
                    throw Check.wrong("you predict " + predicted + " insertions, and the sieve makes " + measured
                            + ". How many does each roll make?");
                }
            }
        }

        static Wheel sieve(int n) {
            Wheel wheel = new Wheel(n);
            Check.reportsThePrimes(n, primes -> new MendTheWheel().forEachPrime(n, wheel, primes));
            for (int x : wheel.inserted) {
                long p = Check.leastFactor(x);
                long length =
                        IntStream.of(Check.primesUpTo((int) Math.min(p, 19))).reduce(1, (a, b) -> a * b);
                if (x > length) {
                    throw Check.wrong("the primes are right, but " + x + " is inserted. The wheel sieve removes the"
                            + " multiples of " + p + " while its length is " + length
                            + ", and never meets later ones.");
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
