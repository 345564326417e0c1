package org.sieveatlas.cli;

import java.util.List;
import org.sieveatlas.eratosthenes.Primes;

/** {@code sieve next}. */
final class NextCommand implements Command {
    @Override
    public Syntax syntax() {
        return new Syntax("next", Syntax.Operands.ONE, List.of(), """
                Print the least prime above N.
                The answer is never N itself.
                """, """
                sieve next 2  3
                sieve next 1e18  1000000000000000003
                """);
    }

    @Override
    public void run(Arguments arguments, Context context) {
        try {
            context.out().line(Long.toString(Primes.next(arguments.number(0))));
        } catch (IllegalArgumentException thereIsNone) {
            throw Failure.refusal(thereIsNone.getMessage());
        }
    }
}
