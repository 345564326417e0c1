package org.sieveatlas.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.Timeout.ThreadMode;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 60, threadMode = ThreadMode.SEPARATE_THREAD)
class ProcessesTest {
    @Test
    void aChildMayFillItsErrorPipeAndReadItsInput() {
        assertEquals("done", Processes.output(shell("head -c 1000000 /dev/zero >&2; cat; echo done")));
    }

    @Test
    void aFailureGivesTheStatusAndBothStreams() {
        assertEquals("sh ended with status 3: why\nwhat", failure("echo what; echo why >&2; exit 3", 60));
    }

    @Test
    void aChildThatDoesNotEndIsAFailure() {
        assertEquals("sh had not ended after 0 seconds", failure("exec sleep 600", 0));
    }

    private static String failure(String script, int seconds) {
        ProcessBuilder child = shell(script);
        Duration limit = Duration.ofSeconds(seconds);
        return assertThrows(MeasurementException.class, () -> Processes.output(child, limit))
                .getMessage();
    }

    private static ProcessBuilder shell(String script) {
        return new ProcessBuilder("sh", "-c", script);
    }
}
