package org.sieveatlas.cli.commands;

import java.util.List;
import org.sieveatlas.cli.arguments.Arguments;
import org.sieveatlas.cli.arguments.NumberParser;
import org.sieveatlas.cli.arguments.Option;
import org.sieveatlas.cli.arguments.Syntax;
import org.sieveatlas.cli.output.ProgressBar;
import org.sieveatlas.cli.plan.Context;
import org.sieveatlas.cli.plan.Planner;
import org.sieveatlas.eratosthenes.Primes;

/** {@code sieve nth}. */
final class NthCommand implements Command {
    @Override
    public Syntax syntax() {
        return new Syntax("nth", Syntax.Operands.ONE, List.of(Option.AFTER, Option.THREADS), """
                Print the Nth prime.
                The first prime is 2. It takes about as long as counting up to the answer.
                """, """
                sieve nth 1  2
                sieve nth 1e6  15485863
                sieve nth 3 --after 100  107
                """);
    }

    @Override
    public void run(Arguments arguments, Context context) {
        long n = arguments.number(0);
        long after = NumberParser.parse(arguments.value(Option.AFTER).orElse("0"));
        int threads = new Planner(arguments, context).threads();
        long prime;
        try (ProgressBar bar = context.progress()) {
            prime = Primes.using().threads(threads).progress(bar).nthAfter(n, after);
        }
        context.out().line(Long.toString(prime));
    }
}
