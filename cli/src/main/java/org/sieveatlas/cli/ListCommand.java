package org.sieveatlas.cli;

import java.util.List;

/** {@code sieve list}. */
final class ListCommand implements Command {
    @Override
    public Syntax syntax() {
        return new Syntax("list", Syntax.Operands.WINDOW, List.of(Option.SIEVE, Option.THREADS, Option.JAR), """
                List the primes from START to STOP, one a line.
                Both bounds are included, and START is 0 unless given. Without --sieve, the fastest sieve does the work.
                """, """
                sieve list 100  the primes up to 100
                sieve list 2^63-100 2^63-1  the largest prime within reach
                sieve list 100 200 --sieve euler  with a sieve of your choice
                """);
    }

    @Override
    public void run(Arguments arguments, Context context) {
        Job job = new Planner(arguments, context).plan();
        try (ProgressBar bar = context.progress()) {
            job.forEachPrime(new DecimalPrinter(context.out()), bar);
        }
    }
}
