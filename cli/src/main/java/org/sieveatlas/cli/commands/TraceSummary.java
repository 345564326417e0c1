package org.sieveatlas.cli.commands;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.Probe;
import org.sieveatlas.cli.output.Output;
import org.sieveatlas.cli.output.Text;
import org.sieveatlas.cli.output.WrappedLine;

/** The lines beneath a trace: what was skipped, how much was done, and the primes. */
final class TraceSummary implements Probe {
    private final long stop;
    private final List<Long> primes = new ArrayList<>();
    private final List<Long> skipped = new ArrayList<>();
    private final BitSet crossed = new BitSet();
    private long crossings;
    private long crossingsAhead;
    private long turnedOn;
    private long turnedOff;
    private long tests;
    private long round;
    private boolean roundIsTheFactor = true;
    private boolean onlyCrosses = true;

    TraceSummary(long stop) {
        this.stop = stop;
    }

    @Override
    public void prime(long p) {
        primes.add(p);
    }

    @Override
    public void skip(long p) {
        skipped.add(p);
    }

    @Override
    public void round(long value) {
        round = value;
    }

    @Override
    public void cross(long x, long p) {
        roundIsTheFactor &= p == round;
        if (x > stop) {
            crossingsAhead++;
        } else {
            crossings++;
            crossed.set((int) x);
        }
    }

    @Override
    public void insert(long x) {
        turnedOn++;
    }

    @Override
    public void candidate(long x, boolean isCandidate, String reason, long a, long b) {
        turnedOn += isCandidate ? 1 : 0;
        turnedOff += isCandidate ? 0 : 1;
        onlyCrosses = false;
    }

    @Override
    public void test(long x, String reason, long a, long b) {
        tests++;
        onlyCrosses = false;
    }

    boolean onlyCrosses() {
        return onlyCrosses;
    }

    /** Tells whether every crossing is by the number that its round is named for. */
    boolean roundIsTheFactor() {
        return roundIsTheFactor;
    }

    boolean crossesEachOnce() {
        return crossings > 0 && crossings == crossed.cardinality();
    }

    void print(Description sieve, boolean stepByStep, Output out) {
        if (!skipped.isEmpty()) {
            out.line("Multiples of "
                    + Text.either(skipped.stream().map(String::valueOf).toList()) + " are never stored.");
        }
        out.line(
                sieve.reportsSteps()
                        ? (stepByStep ? stepsInWords() : crossingsInWords())
                        : "This sieve does not report single crossings." + advice(sieve));
        WrappedLine line = new WrappedLine(Text.counted(primes.size(), "prime") + (primes.isEmpty() ? "." : ":"), out);
        primes.forEach(p -> line.add(p.toString()));
        line.end();
    }

    private String stepsInWords() {
        return Text.grouped(turnedOn) + " on, " + Text.grouped(turnedOff) + " off, "
                + Text.grouped(crossings + crossingsAhead) + " crossed, " + Text.grouped(tests) + " tested.";
    }

    private String crossingsInWords() {
        long repeats = crossings - crossed.cardinality();
        String text = Text.counted(crossings, "crossing");
        if (repeats > 0) {
            text += ", with " + Text.counted(repeats, "repeat") + " in brackets";
        } else if (crossings > 1) {
            text += ", none repeated";
        }
        return text
                + (crossingsAhead > 0 ? "; and " + Text.grouped(crossingsAhead) + " made in advance, beyond n." : ".");
    }

    private static String advice(Description sieve) {
        return sieve.parent()
                .map(parent -> "\nTry its parent, " + parent.id() + ".")
                .orElse("");
    }
}
