package org.sieveatlas.eratosthenes.library;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.LongStream;
import org.sieveatlas.eratosthenes.Multiplicative;
import org.sieveatlas.eratosthenes.Primes;
import org.sieveatlas.testkit.processes.Processes;

/** An application in a JVM of its own. It prints a line for each task: a name and its numbers, joined by colons. */
final class HeapUser {
    private static final long HEAP = Runtime.getRuntime().maxMemory();
    private static final List<long[]> DATA = new ArrayList<>();

    private HeapUser() {}

    /** Returns what the application prints on either stream, so that a worker's complaint would show. */
    static String run(String collector, int heapMiB, String tasks, String... options)
            throws IOException, InterruptedException {
        List<String> flags = new ArrayList<>(
                List.of("-Xmx" + heapMiB + "m", "-XX:+Use" + collector + "GC", "-XX:ActiveProcessorCount=4"));
        flags.addAll(List.of(options));
        ProcessBuilder child = Processes.java(flags, HeapUser.class, tasks.split(" ", -1));
        return Processes.run(child.redirectErrorStream(true))
                .outIfSuccessful()
                .strip()
                .replaceAll("\\R", " ");
    }

    public static void main(String[] tasks) throws Exception {
        for (String task : tasks) {
            System.out.println(answer(task));
        }
    }

    private static Object answer(String task) throws InterruptedException, ExecutionException {
        String[] words = task.split(":", -1);
        long first = words.length > 1 ? new BigDecimal(words[1]).longValueExact() : 0;
        if (words[0].equals("together")) {
            return together((int) first, task.substring(task.indexOf(':', "together:".length()) + 1));
        }
        long stop = words.length > 2 ? first + new BigDecimal(words[2]).longValueExact() : 0;
        return switch (words[0]) {
            case "hold" -> hold(first);
            case "scatter" -> scatter();
            case "leave" -> leave(first);
            case "edge" -> largestArrayIsWorthHaving();
            case "count" -> Primes.count(first, stop);
            case "twins" -> Primes.countTuplets(first, stop, 2);
            case "list" -> list(first, stop);
            case "stream" -> inOrder(Primes.stream(first, stop));
            case "parallel" -> Primes.stream(first, stop).parallel().count();
            case "descending" -> inOrder(Primes.descending(first, stop).map(p -> stop - p));
            case "pauseUp" -> readWithPauses(Primes.stream(first, stop));
            case "pauseDown" -> readWithPauses(Primes.descending(first, stop).map(p -> stop - p));
            case "totients" -> totients(first, stop);
            case "tableAdvice" -> advice(() -> Multiplicative.TOTIENT.table(first, stop));
            case "mertens" -> Multiplicative.MOEBIUS.sum(first, stop);
            case "sumAdvice" -> advice(() -> Primes.sum(first, stop));
            case "array" -> array(first, stop);
            case "advice" -> advice(() -> Primes.array(first, stop));
            case "countAdvice" -> advice(() -> Primes.count(first, stop));
            default -> throw new AssertionError(task);
        };
    }

    /** Holds this percentage of the heap. */
    private static String hold(long percent) {
        while (DATA.size() < HEAP * percent / 100 / 8208) {
            DATA.add(new long[1024]);
        }
        return "held";
    }

    /** Holds all of the heap but so many KiB. */
    private static String leave(long kibibytes) {
        try {
            return hold(100);
        } catch (OutOfMemoryError full) {
            for (int i = 0; i < kibibytes / 8; i++) {
                DATA.remove(DATA.size() - 1);
            }
            return "held";
        }
    }

    /** Holds every fourth region of a small G1 heap, so that much is free and no large array fits. */
    private static String scatter() {
        List<long[]> regions = new ArrayList<>();
        while (regions.size() < (HEAP >> 20) - 6) {
            regions.add(new long[100_000]);
        }
        for (int i = 0; i < regions.size(); i += 4) {
            DATA.add(regions.get(i));
        }
        regions.clear();
        System.gc();
        return "held";
    }

    /** Returns the different answers that so many threads get when they all do the task at once. */
    private static List<Object> together(int threads, String task) throws InterruptedException, ExecutionException {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        List<Object> answers = new ArrayList<>();
        try {
            for (Future<Object> answer :
                    pool.invokeAll(Collections.<Callable<Object>>nCopies(threads, () -> answer(task)))) {
                answers.add(answer.get());
            }
        } finally {
            pool.shutdown();
        }
        return answers.stream().distinct().toList();
    }

    /** Counts the primes, and checks that none comes twice and that the progress never falls. */
    private static long list(long start, long stop) {
        long[] lastAndCount = {0, 0};
        double[] done = {0};
        Primes.using()
                .progress(fraction -> {
                    check(fraction >= done[0]);
                    done[0] = fraction;
                })
                .forEach(start, stop, p -> follow(lastAndCount, p));
        return lastAndCount[1];
    }

    private static long totients(long start, long stop) {
        long[] total = {0};
        Multiplicative.TOTIENT.forEach(start, stop, (x, value) -> total[0] += value);
        return total[0];
    }

    private static long inOrder(LongStream numbers) {
        long[] lastAndCount = {-1, 0};
        numbers.forEach(x -> follow(lastAndCount, x));
        return lastAndCount[1];
    }

    /** Counts the numbers, and tells at two pauses how much of the heap another call would get. */
    private static String readWithPauses(LongStream numbers) {
        StringBuilder shares = new StringBuilder();
        long[] lastAndCount = {-1, 0};
        for (PrimitiveIterator.OfLong rest = numbers.iterator(); rest.hasNext(); ) {
            follow(lastAndCount, rest.nextLong());
            if (lastAndCount[1] == 1_000_003 || lastAndCount[1] == 2_000_003) {
                System.gc(); // Garbage would make the share smaller too.
                try (HeapShare other = new HeapShare()) {
                    shares.append(other.take(1, HEAP) == HEAP / 4 ? "quarter " : "less ");
                }
            }
        }
        return shares.toString() + lastAndCount[1];
    }

    private static void follow(long[] lastAndCount, long x) {
        check(x > lastAndCount[0]);
        lastAndCount[0] = x;
        lastAndCount[1]++;
    }

    private static void check(boolean inOrder) {
        if (!inOrder) {
            throw new AssertionError("out of order");
        }
    }

    private static Object array(long start, long stop) {
        boolean[] began = {false};
        try {
            return Primes.using().progress(done -> began[0] = true).array(start, stop).length;
        } catch (IllegalArgumentException refusal) {
            return began[0] ? "refused late" : "refused";
        }
    }

    /** Returns the number of MiB that the refusal of this work advises. */
    private static String advice(Runnable work) {
        try {
            work.run();
            return "answered";
        } catch (IllegalArgumentException refusal) {
            return refusal.getMessage().replaceFirst(".* MiB of memory.*give Java -Xmx(\\d+)m.*", "$1");
        }
    }

    /** Comes down in steps of a twentieth from what cannot fit, to the first array that is not refused. */
    private static boolean largestArrayIsWorthHaving() {
        long stop = 3 * HEAP;
        Object length = array(0, stop);
        for (; length.equals("refused"); length = array(0, stop)) {
            stop -= stop / 20;
        }
        return Long.BYTES * (long) (int) length > HEAP / 8;
    }
}
