package org.sieveatlas.site;

import java.io.IOException;
import org.sieveatlas.testkit.processes.Processes;
import org.sieveatlas.testkit.processes.Processes.Outcome;

/** Runs {@code java} as a student would. */
final class JavaCommand {
    private JavaCommand() {}

    /** The outcome's {@code out} has all that a terminal would show, with its lines joined by single spaces. */
    static Outcome run(String... arguments) throws IOException, InterruptedException {
        Outcome outcome = Processes.run(Processes.java(arguments).redirectErrorStream(true));
        return new Outcome(outcome.status(), outcome.out().strip().replaceAll("\\s+", " "), "");
    }
}
