package org.sieveatlas.cli;

import java.util.List;
import org.sieveatlas.eratosthenes.Primes;

/** {@code sieve prev}. */
final class PrevCommand implements Command {
    @Override
    public Syntax syntax() {
        return new Syntax("prev", Syntax.Operands.ONE, List.of(), """
                Print the greatest prime below N.
                The answer is never N itself.
                """, """
                sieve prev 3  2
                sieve prev 1e18  999999999999999989
                """);
    }

    @Override
    public void run(Arguments arguments, Context context) {
        try {
            context.out().line(Long.toString(Primes.previous(arguments.number(0))));
        } catch (IllegalArgumentException thereIsNone) {
            throw Failure.refusal(thereIsNone.getMessage());
        }
    }
}
