package org.sieveatlas.cli.commands;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import org.sieveatlas.cli.arguments.Arguments;
import org.sieveatlas.cli.arguments.Option;
import org.sieveatlas.cli.arguments.Syntax;
import org.sieveatlas.cli.arguments.Window;
import org.sieveatlas.cli.output.DecimalPrinter;
import org.sieveatlas.cli.output.Failure;
import org.sieveatlas.cli.output.ProgressBar;
import org.sieveatlas.cli.plan.Context;
import org.sieveatlas.cli.plan.Planner;
import org.sieveatlas.cli.plan.SieveTable;
import org.sieveatlas.eratosthenes.Primes;
import org.sieveatlas.eratosthenes.Primes.FactorConsumer;
import org.sieveatlas.eratosthenes.library.Internals;

/** {@code sieve factor}. */
final class FactorCommand implements Command {
    private static final int LINES_A_REPORT = 1 << 12;

    @Override
    public Syntax syntax() {
        List<Option> options = List.of(Option.RANGE, Option.COLUMN, Option.EXPONENTS, Option.SIEVE, Option.JAR);
        return new Syntax("factor", Syntax.Operands.MANY, options, """
                Print the prime factors of each number, as GNU factor does.
                With no number, or -, it reads standard input. With --sieve, the factors come from that sieve's table of every number up to the largest.
                """, """
                sieve factor 360  360: 2 2 2 3 3 5
                sieve factor 3000 --exponents  3000: 2^3 3 5^3
                sieve factor 2^32+1 2^63-1  any numbers within reach
                sieve factor --range 1e12 1e12+9  ten numbers in a row
                sieve factor 99 --sieve pritchard-linear  from a factor table
                """);
    }

    @Override
    public void run(Arguments arguments, Context context) {
        Planner planner = new Planner(arguments, context);
        DecimalPrinter printer = new DecimalPrinter(context.out());
        FactorConsumer print = arguments.has(Option.EXPONENTS) ? printer::powers : printer::factorisation;
        SieveTable table = arguments.has(Option.SIEVE)
                ? new SieveTable(arguments.value(Option.SIEVE).orElseThrow(), planner, context.heap())
                : null;
        long[] factors = new long[Internals.MAX_FACTORS];
        LongConsumer answer = x -> print.accept(
                x, factors, x < 2 ? 0 : table == null ? Internals.primeFactors(x, factors) : table.lookUp(x, factors));
        if (arguments.has(Option.RANGE)) {
            Window range = range(arguments);
            try (ProgressBar bar = context.progress()) {
                if (table == null) {
                    bySegments(range, print, bar);
                } else {
                    fromTable(range, table, answer, bar);
                }
            }
        } else if (arguments.readsInput()) {
            context.forEachInputNumber(arguments, answer);
        } else {
            long[] numbers = arguments.numbers();
            try (ProgressBar bar = context.progress()) {
                if (table != null) {
                    table.build(Arrays.stream(numbers).max().orElseThrow());
                }
                for (int i = 0; i < numbers.length; i++) {
                    answer.accept(numbers[i]);
                    bar.accept((double) i / numbers.length);
                }
            }
        }
    }

    private static Window range(Arguments arguments) {
        if (arguments.operands().size() != 2) {
            throw Failure.refusal("--range needs two numbers, START and STOP, and was given "
                    + arguments.operands().size() + arguments.syntax().pointerToHelp());
        }
        return arguments.window();
    }

    private static void bySegments(Window range, FactorConsumer print, ProgressBar bar) {
        if (range.start() == 0) {
            print.accept(0, new long[0], 0);
        }
        Primes.using().progress(bar).forEachFactorisation(Math.max(1, range.start()), range.stop(), print);
    }

    private static void fromTable(Window range, SieveTable table, LongConsumer answer, ProgressBar bar) {
        table.build(range.stop());
        for (long x = range.start(); x <= range.stop(); x++) {
            answer.accept(x);
            if (x % LINES_A_REPORT == 0) {
                bar.accept((double) (x - range.start()) / range.width());
            }
        }
    }
}
