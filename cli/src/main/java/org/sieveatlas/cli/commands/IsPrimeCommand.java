package org.sieveatlas.cli.commands;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import org.sieveatlas.cli.arguments.Arguments;
import org.sieveatlas.cli.arguments.Option;
import org.sieveatlas.cli.arguments.Syntax;
import org.sieveatlas.cli.output.DecimalPrinter;
import org.sieveatlas.cli.plan.Context;
import org.sieveatlas.eratosthenes.Primes;

/** {@code sieve is-prime}. */
final class IsPrimeCommand implements Command {
    @Override
    public Syntax syntax() {
        return new Syntax("is-prime", Syntax.Operands.MANY, List.of(Option.COLUMN), """
                Tell whether each number is prime.
                The answer is certain: prime, composite, or neither for 0 and 1. With no number, or -, it reads standard input.
                """, """
                sieve is-prime 97 91 1  prime, composite and neither
                sieve is-prime 2^61-1  a Mersenne prime
                """);
    }

    @Override
    public void run(Arguments arguments, Context context) {
        DecimalPrinter printer = new DecimalPrinter(context.out());
        LongConsumer answer = x -> printer.labelled(x, x < 2 ? "neither" : Primes.isPrime(x) ? "prime" : "composite");
        if (arguments.readsInput()) {
            context.forEachInputNumber(arguments, answer);
        } else {
            Arrays.stream(arguments.numbers()).forEach(answer);
        }
    }
}
