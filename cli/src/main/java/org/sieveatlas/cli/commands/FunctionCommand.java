package org.sieveatlas.cli.commands;

import java.math.BigInteger;
import java.util.List;
import org.sieveatlas.cli.arguments.Arguments;
import org.sieveatlas.cli.arguments.Option;
import org.sieveatlas.cli.arguments.Syntax;
import org.sieveatlas.cli.arguments.Window;
import org.sieveatlas.cli.output.DecimalPrinter;
import org.sieveatlas.cli.output.Failure;
import org.sieveatlas.cli.output.ProgressBar;
import org.sieveatlas.cli.plan.Context;
import org.sieveatlas.cli.plan.Planner;
import org.sieveatlas.eratosthenes.Multiplicative;
import org.sieveatlas.eratosthenes.Primes;

/** {@code sieve table} and {@code sieve sum}. */
enum FunctionCommand implements Command {
    TABLE {
        @Override
        public Syntax syntax() {
            return new Syntax("table", Syntax.Operands.FUNCTION, List.of(Option.THREADS), """
                    Print each number from START to STOP with a function's value.
                    FUNCTION is totient, moebius, divisor-count or divisor-sum. Both bounds are included, and START is 1 unless given.
                    """, """
                    sieve table totient 12  from 1 1 to 12 4
                    sieve table moebius 1e18 1e18+9  ten numbers far from 0
                    """);
        }

        @Override
        public void run(Arguments arguments, Context context) {
            String name = arguments.function(List.of("totient", "moebius", "divisor-count", "divisor-sum"));
            Window window = arguments.window();
            Multiplicative function = named(name).threads(new Planner(arguments, context).threads());
            try (ProgressBar bar = context.progress()) {
                function.progress(bar).forEach(window.start(), window.stop(), new DecimalPrinter(context.out())::pair);
            } catch (ArithmeticException tooLarge) {
                throw Failure.refusal(tooLarge.getMessage());
            }
        }
    },

    SUM {
        @Override
        public Syntax syntax() {
            return new Syntax("sum", Syntax.Operands.FUNCTION, List.of(Option.THREADS), """
                    Add up the primes, or a function's values, from START to STOP.
                    FUNCTION is primes, totient, moebius, divisor-count or divisor-sum. Both bounds are included, and START is 1 unless given. The sum is exact.
                    """, """
                    sieve sum primes 2e6  142913828922
                    sieve sum moebius 1e9  Mertens's function
                    sieve sum totient 1e12 1e12+1e5  a window
                    """);
        }

        @Override
        public void run(Arguments arguments, Context context) {
            String name = arguments.function(List.of("primes", "totient", "moebius", "divisor-count", "divisor-sum"));
            Window window = arguments.window();
            int threads = new Planner(arguments, context).threads();
            BigInteger sum;
            try (ProgressBar bar = context.progress()) {
                sum = name.equals("primes")
                        ? Primes.using().threads(threads).progress(bar).sum(window.start(), window.stop())
                        : named(name).threads(threads).progress(bar).sum(window.start(), window.stop());
            }
            context.out().line(sum.toString());
        }
    };

    private static Multiplicative named(String name) {
        return switch (name) {
            case "totient" -> Multiplicative.TOTIENT;
            case "moebius" -> Multiplicative.MOEBIUS;
            case "divisor-count" -> Multiplicative.DIVISOR_COUNT;
            default -> Multiplicative.DIVISOR_SUM;
        };
    }
}
