package org.sieveatlas.cli;

import java.nio.file.Path;
import java.util.List;
import org.sieveatlas.testkit.processes.Processes;

/** The jar that the build has made. */
public final class PackagedJar {
    public static final Path PATH = Outcome.ROOT.resolve("cli/target/sieve.jar").toAbsolutePath();

    private PackagedJar() {}

    public static ProcessBuilder command(String commandLine, String... jvmOptions) {
        ProcessBuilder command = Processes.java(jvmOptions);
        command.command().addAll(List.of("-jar", PATH.toString()));
        command.command().addAll(List.of(Outcome.words(commandLine)));
        return command;
    }
}
