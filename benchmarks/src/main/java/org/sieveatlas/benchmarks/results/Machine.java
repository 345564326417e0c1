package org.sieveatlas.benchmarks.results;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * What a measurement ran on. Two times are comparable only if their machines are equal.
 *
 * @param cpu the processor's own name for itself
 * @param cores the processors that the JVM could use
 * @param memoryGiB the installed memory, to the nearest gibibyte
 * @param os the operating system and architecture
 * @param jdk the JVM's name and full version
 */
public record Machine(String cpu, int cores, int memoryGiB, String os, String jdk) {
    /** Checks that every part is there. */
    public Machine {
        Require.text(cpu, "cpu");
        Require.positive(cores, "cores");
        Require.positive(memoryGiB, "memoryGiB");
        Require.text(os, "os");
        Require.text(jdk, "jdk");
    }

    /** Describes this machine and the running JVM. */
    public static Machine current() {
        long memory =
                ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
        return new Machine(
                cpuName(),
                Runtime.getRuntime().availableProcessors(),
                (int) Math.max(1, Math.round(memory / 0x1p30)),
                System.getProperty("os.name") + " " + System.getProperty("os.arch"),
                System.getProperty("java.vm.name") + " " + Runtime.version());
    }

    private static String cpuName() {
        return linuxCpuName()
                .or(() -> Commands.output("sysctl", "-n", "machdep.cpu.brand_string"))
                .or(() -> Optional.ofNullable(System.getenv("PROCESSOR_IDENTIFIER")))
                .filter(name -> !name.isBlank())
                .orElse("unnamed processor");
    }

    private static Optional<String> linuxCpuName() {
        try {
            return Files.readAllLines(Path.of("/proc/cpuinfo")).stream()
                    .filter(line -> line.startsWith("model name"))
                    .map(line -> line.substring(line.indexOf(':') + 1).strip())
                    .findFirst();
        } catch (IOException notLinux) {
            return Optional.empty();
        }
    }

    /** Returns the machine in one line, as a table's caption names it. */
    @Override
    public String toString() {
        return cpu + ", " + cores + (cores == 1 ? " core, " : " cores, ") + memoryGiB + " GiB, " + os + ", " + jdk;
    }
}
