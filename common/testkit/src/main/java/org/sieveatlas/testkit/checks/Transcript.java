package org.sieveatlas.testkit.checks;

import java.util.StringJoiner;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Sieve;

/** Writes down a short run, to compare with one worked out on paper. */
public final class Transcript {
    private Transcript() {}

    /**
     * Runs the sieve to {@code n}, and returns these of its steps with commas between them: {@code skip 2},
     * {@code round 3}, {@code cross 9}, the link {@code 7->11}, the cell {@code s[7]=11}, the push {@code bag+9}, the
     * pop {@code bag-9} and the triple {@code 9=3^1*3}.
     */
    public static String of(Sieve sieve, long n) {
        StringJoiner steps = new StringJoiner(", ");
        sieve.count(n, new Probe() {
            @Override
            public void skip(long p) {
                steps.add("skip " + p);
            }

            @Override
            public void round(long p) {
                steps.add("round " + p);
            }

            @Override
            public void cross(long x, long p) {
                steps.add("cross " + x);
            }

            @Override
            public void link(long from, long to) {
                steps.add(from + "->" + to);
            }

            @Override
            public void cell(String array, long index, long value) {
                steps.add(array + "[" + index + "]=" + value);
            }

            @Override
            public void push(String stack, long slot, long value) {
                steps.add(stack + "+" + value);
            }

            @Override
            public void pop(String stack, long slot, long value) {
                steps.add(stack + "-" + value);
            }

            @Override
            public void triple(long p, long q, long k, long x) {
                steps.add(x + "=" + p + "^" + k + "*" + q);
            }
        });
        return steps.toString();
    }
}
