package org.sieveatlas.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The jar and the launcher as whole processes. */
@Timeout(120)
class PackagedIT {
    @TempDir
    Path folder;

    @Test
    void theJarRunsAloneWithEverySieve() throws Exception {
        String copy = Files.copy(Processes.JAR, folder.resolve("a copy.jar")).toString();
        assertEquals(
                Outcome.of("catalog --format json").output(),
                Processes.run(Processes.java("-jar", copy, "catalog", "--format=json"))
                        .output());
        assertTrue(Processes.run(Processes.java("-jar", copy, "--version"))
                .output()
                .matches("sieve \\d+\\.\\d+\\.\\d+\\S*\n"));
    }

    @Test
    void aPlainCountLoadsNothingThatItDoesNotNeed() throws Exception {
        String classes = Processes.run(Processes.java(
                        "-Xlog:class+load", "-jar", Processes.JAR.toString(), "count", "100", "--threads=1"))
                .output();
        assertTrue(classes.contains(" org.sieveatlas.cli.commands.CountCommand "));
        for (String slow :
                new String[] {" picocli.", " com.google.", " java.lang.management.", " org.sieveatlas.pritchard."}) {
            assertFalse(classes.contains(slow), slow);
        }
    }

    @Test
    void namingTheTunedSieveLoadsNoOther() throws Exception {
        ProcessBuilder count = Processes.sieve("count 100 --sieve Eratosthenes-Tuned");
        count.command().add(1, "-Xlog:class+load");
        String classes = Processes.run(count).output();
        assertTrue(classes.contains(" org.sieveatlas.eratosthenes.TunedEratosthenes "));
        assertFalse(classes.contains(" org.sieveatlas.eratosthenes.TextbookEratosthenes "));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--help", "factor --help", "completion", "catalog --format json", "cuont"})
    void theSystemsLineSeparatorChangesNothing(String commandLine) throws Exception {
        ProcessBuilder windows = Processes.sieve(commandLine);
        windows.command().add(1, "-Dline.separator=\r\n");
        Outcome outcome = Processes.run(windows);
        assertEquals(Outcome.of(commandLine), outcome);
        assertFalse((outcome.out() + outcome.err()).contains("\r"));
    }

    @Test
    void endsQuietlyWhenTheReaderLeaves() throws Exception {
        Path errors = folder.resolve("errors");
        Process process =
                Processes.sieve("list 1e15").redirectError(errors.toFile()).start();
        try {
            assertEquals("2\n3\n5\n", new String(process.getInputStream().readNBytes(6), UTF_8));
            process.getInputStream().close();
            assertEquals(0, process.waitFor());
            assertEquals("", Files.readString(errors));
        } finally {
            process.destroyForcibly();
        }
    }

    @Test
    void anItemLargerThanTheHeapIsRefusedWithoutBeingHeld() throws Exception {
        Path input = Files.writeString(folder.resolve("input"), "7".repeat(30_000_000) + "\n12\n");
        ProcessBuilder child = Processes.sieve("factor").redirectInput(input.toFile());
        child.command().add(1, "-Xmx8m");
        Outcome outcome = Processes.run(child);
        assertEquals("12: 2 2 3\n", outcome.out());
        outcome.assertFailed(2, "line 1: .* is too long");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskIsAnError() throws Exception {
        Processes.run(Processes.sieve("list 100").redirectOutput(new File("/dev/full")))
                .assertFailed(1, "cannot write the output");
    }

    @Test
    void factorPrintsTheBytesOfGnuFactor() throws Exception {
        assumeTrue(Files.isExecutable(Path.of("/usr/bin/factor")), "GNU factor is not installed");
        for (String range :
                new String[] {"0 200000", "999999999000 1000000001000", "9223372036854775700 9223372036854775807"}) {
            String expected = Processes.run(Processes.of("sh", "-c", "seq " + range + " | /usr/bin/factor"))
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
        launcher.environment().put("BUILT", Processes.JAR.toString());
        launcher.environment().merge("PATH", bin.toString(), (path, first) -> first + ":" + path);
        Outcome first = Processes.run(launcher);
        assertEquals("168\n", first.out());
        first.assertFailed(0, "building.*Maven ran");
        assertEquals("168\n", Processes.run(launcher).output());

        Path source = Files.createDirectories(project.resolve("a family/src/main/java"))
                .resolve("module-info.java");
        Files.setLastModifiedTime(project.resolve("cli/target/sieve.jar"), FileTime.fromMillis(1_000_000));
        Files.createFile(source);
        Outcome stale = Processes.run(launcher);
        assertEquals("168\n", stale.out());
        stale.assertFailed(0, "sources are newer.*mvn");
        Files.delete(source);

        launcher.environment().put("JAVA_OPTS", "-Xss1m -Xmx32m");
        launcher.command(relative.toString(), "count", "1e8", "--sieve", "eratosthenes-classic");
        Processes.run(launcher).assertRefused("needs 95.4 MiB");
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
                Processes.run(Processes.of("bash", "-c", tab, script.toString()))
                        .out());
    }
}
