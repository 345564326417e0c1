package org.sieveatlas.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sieveatlas.testkit.processes.Processes;

/** The jar and the launcher as whole processes. */
class PackagedIT {
    @TempDir
    Path folder;

    @Test
    void theJarRunsAloneWithEverySieve() throws Exception {
        String copy = Files.copy(PackagedJar.PATH, folder.resolve("a copy.jar")).toString();
        assertEquals(
                Outcome.of("catalog --format json").output(),
                Outcome.of(Processes.java("-jar", copy, "catalog", "--format=json"))
                        .output());
        assertTrue(Outcome.of(Processes.java("-jar", copy, "--version"))
                .output()
                .matches("sieve \\d+\\.\\d+\\.\\d+\\S*\n"));
    }

    @Test
    void aPlainCountLoadsNothingThatItDoesNotNeed() throws Exception {
        String classes = Outcome.of(Processes.java(
                        "-Xlog:class+load", "-jar", PackagedJar.PATH.toString(), "count", "100", "--threads=1"))
                .output();
        assertTrue(classes.contains(" org.sieveatlas.cli.commands.CountCommand "));
        for (String slow :
                new String[] {" picocli.", " com.google.", " java.lang.management.", " org.sieveatlas.pritchard."}) {
            assertFalse(classes.contains(slow), slow);
        }
    }

    @Test
    void namingTheTunedSieveLoadsNoOther() throws Exception {
        ProcessBuilder count = PackagedJar.command("count 100 --sieve Eratosthenes-Tuned", "-Xlog:class+load");
        String classes = Outcome.of(count).output();
        assertTrue(classes.contains(" org.sieveatlas.eratosthenes.TunedEratosthenes "));
        assertFalse(classes.contains(" org.sieveatlas.eratosthenes.TextbookEratosthenes "));
    }

    @Tag("ci")
    @ParameterizedTest
    @ValueSource(strings = {"--help", "factor --help", "completion", "catalog --format json", "cuont"})
    void theSystemsLineSeparatorChangesNothing(String commandLine) throws Exception {
        Outcome outcome = Outcome.of(PackagedJar.command(commandLine, "-Dline.separator=\r\n"));
        assertEquals(Outcome.of(commandLine), outcome);
        assertFalse((outcome.out() + outcome.err()).contains("\r"));
    }

    @Test
    void endsQuietlyWhenTheReaderLeaves() throws Exception {
        Path errors = folder.resolve("errors");
        try (Processes.Running list =
                Processes.start(PackagedJar.command("list 1e15").redirectError(errors.toFile()))) {
            Process process = list.process();
            assertEquals("2\n3\n5\n", new String(process.getInputStream().readNBytes(6), UTF_8));
            process.getInputStream().close();
            assertEquals(0, process.waitFor());
            assertEquals("", Files.readString(errors));
        }
    }

    @ParameterizedTest
    @CsvSource({"is-prime, ''", "is-prime --column 1, ''", "is-prime --column n, '\ufeffn\n'"})
    void oneTypedDigitIsAnsweredWhileThePipeStaysOpen(String commandLine, String header) throws Exception {
        try (Processes.Running typed = Processes.start(PackagedJar.command(commandLine))) {
            Process process = typed.process();
            BufferedReader answers = process.inputReader(UTF_8);
            process.outputWriter(UTF_8).append(header + "7\n").flush();
            assertEquals("7: prime", answers.readLine());
            process.outputWriter(UTF_8).append("9\r").flush();
            assertEquals("9: composite", answers.readLine());
        }
    }

    @Test
    void aPlainListLoadsNoLibraryForTablesOrMarks() throws Exception {
        Path input = Files.writeString(folder.resolve("input"), "12\n");
        String classes = Outcome.of(
                        PackagedJar.command("factor", "-Xlog:class+load").redirectInput(input.toFile()))
                .output();
        assertTrue(classes.contains("12: 2 2 3\n"));
        assertFalse(classes.contains(" de.siegmar.") || classes.contains(" org.apache."));
    }

    @ParameterizedTest
    @ValueSource(strings = {"factor", "factor --column 1"})
    void aLineLargerThanTheHeapIsRefusedWithoutBeingHeld(String commandLine) throws Exception {
        Path input = Files.writeString(folder.resolve("input"), "7".repeat(10_000_000) + "\n12\n");
        Outcome outcome = Outcome.of(PackagedJar.command(commandLine, "-Xmx8m").redirectInput(input.toFile()));
        assertEquals("12: 2 2 3\n", outcome.out());
        outcome.assertFailed(2, "line 1: .* is too long");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskIsAnError() throws Exception {
        Outcome.of(PackagedJar.command("list 100").redirectOutput(new File("/dev/full")))
                .assertFailed(1, "cannot write the output");
    }

    @Test
    void factorPrintsTheBytesOfGnuFactor() throws Exception {
        assumeTrue(Files.isExecutable(Path.of("/usr/bin/factor")), "GNU factor is not installed");
        for (String range :
                new String[] {"0 50000", "999999999000 1000000001000", "9223372036854775700 9223372036854775807"}) {
            String expected = Outcome.of(Processes.of("sh", "-c", "seq " + range + " | /usr/bin/factor"))
                    .output();
            assertEquals(expected, Outcome.of("factor --range " + range).output(), range);
            byte[] numbers = expected.replaceAll(":.*", "").getBytes(UTF_8);
            assertEquals(expected, Outcome.fed(numbers, "factor").output(), range);
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theLauncherBuildsOnceAndWorksThroughLinksAndSpaces() throws Exception {
        Path project = folder.resolve("my atlas");
        Files.createDirectories(project.resolve("cli/target"));
        Files.createFile(project.resolve("cli/pom.xml"));
        Files.copy(Outcome.ROOT.resolve("sieve"), project.resolve("sieve"), StandardCopyOption.COPY_ATTRIBUTES);
        Path bin = Files.createDirectory(folder.resolve("my bin"));
        Path relative = Files.createSymbolicLink(bin.resolve("relative"), Path.of("../my atlas/sieve"));
        Path absolute = Files.createSymbolicLink(folder.resolve("absolute"), relative);
        Path maven = Files.writeString(bin.resolve("mvn"), "#!/bin/sh\necho Maven ran\ncp \"$BUILT\" cli/target\n");
        assertTrue(maven.toFile().setExecutable(true));

        ProcessBuilder launcher =
                Processes.of(absolute.toString(), "count", "1 000").directory(bin.toFile());
        launcher.environment().put("BUILT", PackagedJar.PATH.toString());
        launcher.environment().merge("PATH", bin.toString(), (path, first) -> first + ":" + path);
        Outcome first = Outcome.of(launcher);
        assertEquals("168\n", first.out());
        first.assertFailed(0, "building.*Maven ran");
        assertEquals("168\n", Outcome.of(launcher).output());

        Path source = Files.createDirectories(project.resolve("a family/src/main/java"))
                .resolve("module-info.java");
        Files.setLastModifiedTime(project.resolve("cli/target/sieve.jar"), FileTime.fromMillis(1_000_000));
        Files.createFile(source);
        Outcome stale = Outcome.of(launcher);
        assertEquals("168\n", stale.out());
        stale.assertFailed(0, "sources are newer.*mvn");
        Files.delete(source);

        launcher.environment().put("JAVA_OPTS", "-Xss1m -Xmx32m");
        launcher.command(relative.toString(), "count", "1e8", "--sieve", "eratosthenes-classic");
        Outcome.of(launcher).assertRefused("needs 95.4 MiB");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void bashCompletesAnId() throws Exception {
        Path script = Files.writeString(
                folder.resolve("completion"), Outcome.of("completion").output());
        String tab = "source \"$0\"; COMP_LINE='sieve trace 27 --sieve sund'; COMP_WORDS=($COMP_LINE); COMP_CWORD=4;"
                + " _complete_sieve; echo \"${COMPREPLY[@]}\"";
        assertEquals(
                "sundaram\n",
                Outcome.of(Processes.of("bash", "-c", tab, script.toString())).out());
    }
}
