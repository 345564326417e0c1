package org.sieveatlas.site.book;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Finds Chromium or Chrome on Linux, macOS and Windows, for the book and for the browser tests. */
public final class Chromium {
    /** Keep the browser off the network, which the site never needs. */
    public static final List<String> FLAGS = List.of(
            "--disable-gpu",
            "--disable-quic",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");

    public static final String MISSING = "there is no Chromium or Chrome: install one, or name it with CHROMIUM=FILE";

    private static final List<String> NAMES =
            List.of("chromium", "chromium-browser", "google-chrome", "chrome", "chrome.exe");
    private static final List<String> ON_MACOS = List.of(
            "Applications/Chromium.app/Contents/MacOS/Chromium",
            "Applications/Google Chrome.app/Contents/MacOS/Google Chrome");
    private static final List<String> ON_WINDOWS =
            List.of("Chromium/Application/chrome.exe", "Google/Chrome/Application/chrome.exe");

    private Chromium() {}

    /** Returns the program that {@code -Dchromium} or {@code CHROMIUM} names, or else the first that is installed. */
    public static Optional<Path> find() {
        String chosen = System.getProperty("chromium", System.getenv("CHROMIUM"));
        if (chosen == null) {
            return installed(System.getenv(), Path.of("/"));
        }
        if (!isProgram(Path.of(chosen))) {
            throw new IllegalArgumentException("'" + chosen + "' is named as the browser, but is no program");
        }
        return Optional.of(Path.of(chosen));
    }

    static Optional<Path> installed(Map<String, String> environment, Path top) {
        // Windows spells the names in any case. One that is not set gives a relative path, which is dropped.
        Map<String, String> variables = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        variables.putAll(environment);
        List<Path> places = new ArrayList<>();
        for (String folder : variables.getOrDefault("PATH", "").split(File.pathSeparator, -1)) {
            NAMES.forEach(name -> places.add(Path.of(folder.replace("\"", ""), name)));
        }
        for (String application : ON_MACOS) {
            places.add(top.resolve(application));
            places.add(Path.of(variables.getOrDefault("HOME", ""), application));
        }
        for (String name : List.of("ProgramFiles", "ProgramFiles(x86)", "LOCALAPPDATA")) {
            ON_WINDOWS.forEach(program -> places.add(Path.of(variables.getOrDefault(name, ""), program)));
        }
        return places.stream()
                .filter(Path::isAbsolute)
                .filter(Chromium::isProgram)
                .findFirst();
    }

    private static boolean isProgram(Path file) {
        return Files.isRegularFile(file) && Files.isExecutable(file);
    }
}
