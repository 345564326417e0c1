package org.sieveatlas.site.e2e;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sieveatlas.api.Catalog;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.catalog.JsonLinesProbe;

/** What a sieve does on the JVM, for the browser to be held to. */
final class JvmTrace {
    /** An event, and the line that the JVM's own stack trace gives for it. */
    record Step(String json, String file, int line) {
        String place() {
            return file + ":" + line;
        }

        boolean is(String kind) {
            return json.startsWith("{\"event\":\"" + kind + "\"");
        }
    }

    private JvmTrace() {}

    static List<Sieve> sievesWithSteppers() {
        return Catalog.load().sieves().stream()
                .filter(sieve -> sieve.description().reportsSteps())
                .toList();
    }

    static List<Step> of(Sieve sieve, int n) {
        List<Step> steps = new ArrayList<>();
        sieve.trace(n, new JsonLinesProbe(json -> {
            StackWalker.StackFrame caller = StackWalker.getInstance()
                    .walk(frames -> frames.dropWhile(JvmTrace::isListener).findFirst())
                    .orElseThrow();
            steps.add(new Step(json, caller.getFileName(), caller.getLineNumber()));
        }));
        return steps;
    }

    /** Returns the steps that the stepper counts, which leave out the set-up of the data structures. */
    static List<Step> afterSetUp(Sieve sieve, int n) {
        return of(sieve, n).stream()
                .dropWhile(step -> step.is("cell") || step.is("link"))
                .toList();
    }

    /** The JDK may stand between the sieve and its step, as in {@code iterator.forEachRemaining(primes)}. */
    private static boolean isListener(StackWalker.StackFrame frame) {
        return Stream.of("java.", "org.sieveatlas.api.", "org.sieveatlas.catalog.", JvmTrace.class.getName())
                .anyMatch(frame.getClassName()::startsWith);
    }
}
