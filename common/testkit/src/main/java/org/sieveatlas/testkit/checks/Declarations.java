package org.sieveatlas.testkit.checks;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.Description.Structure;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Shape;
import org.sieveatlas.api.Sieve;

/**
 * Checks that {@code shows} and {@code rounds} match the steps, which the stepper would otherwise draw wrongly or
 * leave out. A small run may not reach every structure or phase, so an unused name is a fault only beside an
 * undeclared one.
 */
public final class Declarations implements Probe {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\w+}");

    private final Description description;
    private final Set<String> arrays = new TreeSet<>();
    private final Set<String> stacks = new TreeSet<>();
    private final Set<String> rowsOfStacks = new HashSet<>();
    private final Set<String> phases = new HashSet<>(Set.of(""));
    private final Set<String> phasesWithRounds = new TreeSet<>();
    private final Set<String> reasons = new HashSet<>();
    private String phase = "";

    private Declarations(Description description) {
        this.description = description;
    }

    public static void matchTheSteps(Sieve sieve, long n) {
        Declarations run = new Declarations(sieve.description());
        sieve.trace(n, run);
        for (Structure structure : run.description.structures()) {
            run.checkSentence(structure);
            run.checkUse(structure, n);
        }
        run.checkPhases();
    }

    private void checkSentence(Structure structure) {
        List<String> allowed = structure.shape() == Shape.POINTS
                ? List.of("{x}", "{a}", "{b}")
                : List.of(isPushed(structure) ? "{slot}" : "{index}", "{value}");
        Matcher placeholders = PLACEHOLDER.matcher(structure.meaning());
        while (placeholders.find()) {
            if (!allowed.contains(placeholders.group())) {
                throw fault(structure, "its sentence has " + placeholders.group() + ". Use only " + allowed);
            }
        }
    }

    private void checkUse(Structure structure, long n) {
        String name = structure.name();
        if (structure.shape() == Shape.POINTS) {
            if (!reasons.contains(structure.meaning())) {
                throw fault(
                        structure,
                        "no candidate or test up to " + n + " gives the reason '" + structure.meaning()
                                + "'. Use one constant for both");
            }
            return;
        }
        boolean pushed = isPushed(structure);
        if ((pushed ? arrays : stacks).contains(name)) {
            throw fault(structure, "fills it with probe." + (pushed ? "cell. Use push" : "push. Use cell"));
        }
        if (structure.shape() == Shape.STACK && rowsOfStacks.contains(name)) {
            throw fault(structure, "uses a slot other than 0. Pass 0, or declare BUCKETS for a row of stacks");
        }
        Set<String> used = pushed ? stacks : arrays;
        Set<String> undeclared = new TreeSet<>(used);
        description.structures().forEach(declared -> undeclared.remove(declared.name()));
        if (!used.contains(name) && !undeclared.isEmpty()) {
            throw fault(structure, "its steps name " + undeclared + " instead. Use the same name in both");
        }
    }

    private void checkPhases() {
        Set<String> undeclared = new TreeSet<>(phasesWithRounds);
        undeclared.removeAll(description.rounds().keySet());
        for (String name : description.rounds().keySet()) {
            if (!phases.contains(name) && !undeclared.isEmpty()) {
                throw new AssertionError("it describes the rounds of the phase '" + name + "', but has rounds in "
                        + undeclared + " instead. Give probe.phase the same name");
            }
        }
    }

    private static boolean isPushed(Structure structure) {
        return structure.shape() == Shape.STACK || structure.shape() == Shape.BUCKETS;
    }

    private static AssertionError fault(Structure structure, String what) {
        return new AssertionError("it shows '" + structure.name() + "' as " + structure.shape() + ", but " + what);
    }

    @Override
    public void phase(String name) {
        phase = name;
        phases.add(name);
    }

    @Override
    public void round(long value) {
        phasesWithRounds.add(phase);
    }

    @Override
    public void candidate(long x, boolean isCandidate, String reason, long a, long b) {
        reasons.add(reason);
    }

    @Override
    public void test(long x, String reason, long a, long b) {
        reasons.add(reason);
    }

    @Override
    public void cell(String array, long index, long value) {
        arrays.add(array);
    }

    @Override
    public void push(String stack, long slot, long value) {
        stacks.add(stack);
        if (slot != 0) {
            rowsOfStacks.add(stack);
        }
    }
}
