package labs;

/*
 * Lab: a table of totients. It takes about 25 minutes.
 *
 * The totient phi(x) counts the numbers from 1 to x that share no prime factor
 * with x. So phi(1) = 1, phi(7) = 6 and phi(12) = 4.
 *
 * Below is the linear sieve. Add to it, so that it also fills the table phi from 1
 * to n. Write an entry with phi.set(x, value), and read one with phi.get(x).
 * Write each entry exactly once, so that the sieve stays linear, and work out the
 * totient of a composite from that of its cofactor.
 *
 * To check your work, type: java Totients.java
 */
class Totients {
    /** You may assume that n is at least 1. */
    void fill(int n, Table phi) {
        int[] lp = new int[n + 1];
        int[] pr = new int[n];
        int found = 0;
        for (int f = 2; f <= n; f++) {
            if (lp[f] == 0) {
                lp[f] = f;
                pr[found++] = f;
            }
            for (int j = 0; (long) pr[j] * f <= n; j++) {
                int p = pr[j];
                lp[p * f] = p;
                if (p == lp[f]) {
                    break;
                }
            }
        }
    }

    // ---------- The checker. You need not read or change anything below. ----------

    public static void main(String[] args) throws InterruptedException {
        Check.run(Totients.class, Checker::run);
    }

    static final class Table {
        private final int[] values;
        private final int[] writes;
        private final boolean[] read;

        Table(int n) {
            values = new int[n + 1];
            writes = new int[n + 1];
            read = new boolean[n + 1];
        }

        int get(int x) {
            if (writes[x] == 0) {
                throw Check.wrong("the entry of " + x + " is read before it is written.");
            }
            read[x] = true;
            return values[x];
        }

        void set(int x, int value) {
            writes[x]++;
            values[x] = value;
        }
    }

    private static final class Checker {
        static void run() {
            Check.eachLimit(1, 100_000, Checker::check);
            Check.time("the totients to 10,000,000", () -> new Totients().fill(10_000_000, new Table(10_000_000)));
        }

        static void check(int n) {
            Table phi = new Table(n);
            new Totients().fill(n, phi);
            for (int x = 1; x <= n; x++) {
                if (phi.writes[x] == 0) {
                    throw Check.wrong("the entry of " + x + " is never written.");
                }
                if (phi.values[x] != totient(x)) {
                    throw Check.wrong(
                            "the entry of " + x + " is " + phi.values[x] + ", but its totient is " + totient(x) + ".");
                }
            }
            for (int x = 2; x <= n; x++) {
                int cofactor = x / (int) Check.leastFactor(x);
                if (phi.writes[x] > 1) {
                    throw Check.wrong("the totients are right, but the entry of " + x + " is written " + phi.writes[x]
                            + " times. The linear sieve writes each entry once.");
                }
                if (cofactor > 1 && !phi.read[cofactor]) {
                    throw Check.wrong("the totients are right, but that of " + x + " is found without reading that of"
                            + " its cofactor " + cofactor + ".");
                }
            }
        }

        /** Each prime that divides x takes away its share of the numbers. */
        static long totient(long x) {
            long count = x;
            for (long rest = x, last = 1; rest > 1; rest /= last) {
                long p = Check.leastFactor(rest);
                count -= p == last ? 0 : count / p;
                last = p;
            }
            return count;
        }
    }

    static final class Solution extends Totients {
        @Override
        // tag::solution[]
        void fill(int n, Table phi) {
            int[] lp = new int[n + 1];
            int[] pr = new int[n];
            int found = 0;
            phi.set(1, 1);
            for (int f = 2; f <= n; f++) {
                if (lp[f] == 0) {
                    lp[f] = f;
                    pr[found++] = f;
                    phi.set(f, f - 1);
                }
                for (int j = 0; (long) pr[j] * f <= n; j++) {
                    int p = pr[j];
                    lp[p * f] = p;
                    phi.set(p * f, phi.get(f) * (p == lp[f] ? p : p - 1));
                    if (p == lp[f]) {
                        break;
                    }
                }
            }
        }
        // end::solution[]
    }
}
