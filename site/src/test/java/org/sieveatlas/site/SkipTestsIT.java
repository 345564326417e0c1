package org.sieveatlas.site;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("ci")
class SkipTestsIT {
    @ParameterizedTest
    @CsvSource({"-DskipTests, false", "-DskipTests=true, false", "-DskipTests=false, true"})
    void playwrightIsADependencyOnlyIfTheTestsRun(String option, boolean expected) throws Exception {
        // This goal has no work to do, but makes Maven list the dependencies.
        String log = Outcome.ofMaven("--debug", option, "antrun:run").output();
        assertEquals(expected, log.contains("com.microsoft.playwright:playwright:jar"), log);
    }
}
