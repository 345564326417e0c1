package org.sieveatlas.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class ProbeCallsTest {
    private static final String WITH = """
            import org.sieveatlas.api.Probe;
            class Set {
                private final Probe probe;
                Set(Probe probe) {
                    this.probe = probe;
                }
                void run(int n, Probe probe) {
                    for (int p : wheel) {
                        if (p <= n) {
                            probe.skip(p);
                        }
                    }
                    probe.round(2); // it goes with its comment
                    probe.candidate(
                            n, true, "a reason; with ) in it", n);
                    if (probe != Probe.NONE) {
                        forEach(x -> probe.insert(x));
                    }
                    if (f(probe, n) && g(n, probe, n)) {
                        say("probe.cross(4, 2);", h(n, Probe.NONE)); // f(n, probe)
                    } else {
                        probe.test(n, "no");
                    }
                    for (; n > 1; n /= 2) {
                        probe.round(n);
                    }
                    if (probes > 0) {}
                }
            }
            """;

    private static final String WITHOUT = """
            class Set {
                Set() {
                }
                void run(int n) {
                    if (f(n) && g(n, n)) {
                        say("probe.cross(4, 2);", h(n)); // f(n, probe)
                    }
                    for (; n > 1; n /= 2) {
                    }
                    if (probes > 0) {}
                }
            }
            """;

    @Test
    void removesTheProbeAndNothingElse() {
        assertEquals(WITHOUT, ProbeCalls.remove(WITH));
    }

    @Test
    void keepsWindowsLineEnds() {
        assertEquals(WITHOUT.replace("\n", "\r\n"), ProbeCalls.remove(WITH.replace("\n", "\r\n")));
    }

    @Test
    void takesAFragmentWithNoLastLineEnd() {
        assertEquals("a[x] = true;\n", ProbeCalls.remove("a[x] = true;\nprobe.cross(x, p);"));
    }
}
