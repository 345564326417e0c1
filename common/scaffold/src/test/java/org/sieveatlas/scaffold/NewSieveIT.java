package org.sieveatlas.scaffold;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the script in a copy of the repository, and then lints, tests and publishes what it wrote. */
@Tag("ci")
@DisabledOnOs(OS.WINDOWS)
class NewSieveIT {
    private static final String LONG_FAMILY = "9-scratch-" + "f".repeat(Names.LONGEST - 10);
    private static final String LONG_ID = "2" + "w".repeat(Names.LONGEST - 1);

    @TempDir
    Path scratch;

    private Checkout checkout;

    @Test
    void whatTheScriptWritesPassesTheLinterAndItsTestsAndAppearsOnTheSite() throws Exception {
        checkout = Checkout.in(scratch.resolve("a copy"));
        run("./new-sieve", "mairson-style", "class");
        run("./new-sieve", LONG_FAMILY, LONG_ID);

        maven("-Plint", "-pl", "mairson-style," + LONG_FAMILY, "test-compile");
        String longTest = "Sieve" + LONG_ID + "Test";
        maven(
                "-pl",
                "site",
                "-Dtest=ClassSieveTest," + longTest + ",CompletenessTest,ModulesTest",
                "-Dsurefire.failIfNoSpecifiedTests=false",
                "-Dmaven.javadoc.skip",
                "-Dmaven.source.skip",
                "-Dsite.draft=class family-tree comparison " + LONG_ID,
                "package");

        String report =
                checkout.read("mairson-style/target/surefire-reports/TEST-org.sieveatlas.mairson.ClassSieveTest.xml");
        assertTrue(report.contains("<testcase name=\"contract()"), "the contract ran");
        for (String id : List.of("class", LONG_ID)) {
            String page = checkout.read("site/target/site/sieves/" + id + ".html");
            assertTrue(page.contains("data-widget=\"stepper\""), id + " has a stepper");
            assertTrue(page.contains("forEachPrime"), id + " has its listing");
            assertTrue(checkout.read("site/target/site/family-tree.html").contains("sieves/" + id + ".html"), id);
        }
    }

    private void maven(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of("mvn", "-B", "-q", "-am", "-Dmaven.repo.local=" + System.getProperty("atlas.repository")));
        if (System.getProperty("atlas.network").equals("offline=true")) {
            command.add("--offline");
        }
        command.addAll(List.of(arguments));
        run(command.toArray(String[]::new));
    }

    private void run(String... command) throws IOException, InterruptedException {
        Path log = scratch.resolve("log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(checkout.root().toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        // The outer Maven sets this, and the inner one would take it for its own root.
        builder.environment().remove("MAVEN_PROJECTBASEDIR");
        Process process = builder.start();
        try {
            assertTrue(process.waitFor(15, TimeUnit.MINUTES), String.join(" ", command) + " ends");
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
        assertEquals(0, process.exitValue(), Files.readString(log));
    }
}
