package programs;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.LongConsumer;

/** Reads the arguments, runs the program and prints what it finds. You need not read this. */
final class Launcher {
    interface Range {
        void forEachPrime(long start, long stop, LongConsumer primes);
    }

    private Launcher() {}

    static void run(String[] args, long limit, boolean takesStart, Range sieve) {
        List<String> numbers = new ArrayList<>(List.of(args));
        boolean countOnly = numbers.remove("--count");
        if (numbers.isEmpty() || numbers.size() > (takesStart ? 2 : 1)) {
            String usage = (takesStart ? "[START] " : "") + "STOP [--count]";
            refuse("The arguments are " + usage + ", not '" + String.join(" ", args) + "'.");
        }
        long start = numbers.size() == 2 ? number(numbers.get(0), limit) : 0;
        long stop = number(numbers.get(numbers.size() - 1), limit);
        if (start > stop) {
            refuse("The start, " + start + ", is above the stop, " + stop + ".");
        }
        try {
            if (countOnly) {
                count(sieve, start, stop);
            } else {
                list(sieve, start, stop);
            }
        } catch (OutOfMemoryError tooLarge) {
            refuse("There is too little memory to sieve to " + stop + ": Java may use "
                    + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MiB. Choose a smaller number, or allow more with an option such as java -Xmx8g.");
        }
    }

    private static void count(Range sieve, long start, long stop) {
        long[] count = {0};
        long began = System.nanoTime();
        sieve.forEachPrime(start, stop, prime -> count[0]++);
        double nanos = (double) (System.nanoTime() - began);
        System.out.println(count[0]);
        System.err.printf(
                Locale.ROOT, "%.1f ms, or %.2f ns for each number%n", nanos / 1e6, nanos / (stop - start + 1.0));
    }

    private static void list(Range sieve, long start, long stop) {
        PrintWriter out = new PrintWriter(System.out, false, StandardCharsets.UTF_8);
        sieve.forEachPrime(start, stop, prime -> {
            out.println(prime);
            if (System.out.checkError()) {
                System.exit(1); // Nothing is reading the output any more.
            }
        });
        out.flush();
    }

    static long number(String text, long limit) {
        if (!text.matches("[0-9]+([eE][0-9]{1,2})?") || new BigDecimal(text).compareTo(BigDecimal.valueOf(limit)) > 0) {
            refuse("'" + text + "' is not a whole number from 0 to " + limit + ", such as 100 or 1e7.");
        }
        return new BigDecimal(text).longValueExact();
    }

    private static void refuse(String sentence) {
        System.err.println(sentence);
        System.exit(2);
    }
}
