package org.sieveatlas.eratosthenes;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import org.sieveatlas.testkit.processes.Processes;

/** Asks primesieve or primecount. Without the program the test is skipped, except in CI. */
public final class Peer {
    private Peer() {}

    public static String answer(String... command) throws InterruptedException {
        try {
            return Processes.run(Processes.of(command)).outIfSuccessful().strip();
        } catch (IOException missing) {
            String problem = command[0] + " is not on the PATH; Debian's package is " + command[0] + "-bin";
            assertFalse(Boolean.getBoolean("ci"), problem);
            return abort(problem);
        }
    }
}
