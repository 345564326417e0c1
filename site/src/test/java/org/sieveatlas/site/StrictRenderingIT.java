package org.sieveatlas.site;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.sieveatlas.testkit.processes.Processes;
import org.sieveatlas.testkit.processes.Processes.Outcome;

/** Runs the build's own Asciidoctor step on a faulty page, in a checkout whose path has an apostrophe. */
@Tag("ci")
class StrictRenderingIT {
    private static final Map<String, String> MESSAGES_AND_FAULTS = Map.of(
            "include file not found", "include::{root}/Absent.java[]",
            "tag 'absent' not found", "----\ninclude::{root}/LICENSE[tag=absent]\n----",
            "missing attribute: unset", "It is {unset}.",
            "possible invalid reference: absent", "See <<absent>>.",
            "no callout found for <1>", "----\ncode\n----\n<1> Note.");

    private static final List<String> NEEDED = List.of(
            "LICENSE",
            ".mvn/jvm.config",
            "pom.xml",
            "site/pom.xml",
            "site/src/asciidoctor/settings.adoc",
            "site/src/asciidoctor/setup.rb");

    @Test
    void eachKindOfFaultIsAnErrorThatFailsTheBuild(@TempDir Path work) throws IOException, InterruptedException {
        Path checkout = work.resolve("O'Neill's atlas");
        for (String file : NEEDED) {
            Files.createDirectories(checkout.resolve(file).getParent());
            Files.copy(Path.of(System.getProperty("atlas.root"), file), checkout.resolve(file));
        }
        Path staged = Files.createDirectories(checkout.resolve("site/target/pages/staged"));
        Files.writeString(
                staged.resolve("faulty.adoc"),
                "include::{root}/site/src/asciidoctor/settings.adoc[]\n\nstepper::[]\n\n"
                        + String.join("\n\n== Next\n\n", MESSAGES_AND_FAULTS.values()));
        String launcher = OS.WINDOWS.isCurrentOs() ? "mvn.cmd" : "mvn";
        Outcome maven = Processes.run(Processes.of(
                        Path.of(System.getProperty("maven.home"), "bin", launcher)
                                .toString(),
                        "--batch-mode",
                        "--offline",
                        "--file=site/pom.xml",
                        "-Dmaven.repo.local=" + System.getProperty("localRepository"),
                        "org.codehaus.mojo:build-helper-maven-plugin:regex-property@escape-setup",
                        "org.asciidoctor:asciidoctor-maven-plugin:process-asciidoc@render-pages")
                .directory(checkout.toFile()));
        String log = maven.out() + maven.err();

        assertNotEquals(0, maven.status(), log);
        assertFalse(log.contains("unknown name for block macro"), log);
        for (String message : MESSAGES_AND_FAULTS.keySet()) {
            assertTrue(
                    log.lines().anyMatch(line -> line.contains("[ERROR]") && line.contains(message)),
                    message + " is no error in:\n" + log);
        }
    }
}
