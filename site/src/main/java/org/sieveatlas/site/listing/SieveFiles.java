package org.sieveatlas.site.listing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.site.Folders;

/** Finds a sieve's source files by following the names of classes. It may find more than a run needs. */
public final class SieveFiles {
    /** A source file, with its path below its source folder, as in a stack trace. */
    public record Source(Path folder, String path) {
        public String text() throws IOException {
            return Files.readString(folder.resolve(path));
        }

        String className() {
            return path.replaceAll(".*/|\\.java$", "");
        }

        String packageName() {
            return path.replaceFirst("/[^/]*$", "").replace('/', '.');
        }
    }

    private SieveFiles() {}

    /** Returns the sieve's own file, and then each file of its family or of the other modules that an earlier one names. */
    public static List<Source> of(Path root, Sieve sieve, String... otherModules) throws IOException {
        Path family = root.resolve(sieve.description().family() + "/src/main/java");
        List<Source> all = new ArrayList<>(below(family));
        for (String module : otherModules) {
            all.addAll(below(root.resolve(module + "/src/main/java")));
        }
        String own = sieve.getClass().getNestHost().getName().replace('.', '/') + ".java";
        List<Source> found = new ArrayList<>(List.of(new Source(family, own)));
        for (int i = 0; i < found.size(); i++) {
            String text = found.get(i).text();
            List<String> words = words(text);
            for (Source other : all) {
                boolean visible = other.packageName().equals(found.get(i).packageName())
                        || text.contains(other.packageName() + "." + other.className());
                if (visible && words.contains(other.className()) && !found.contains(other)) {
                    found.add(other);
                }
            }
        }
        return found;
    }

    /** Returns the words of some code, without those of its comments and strings. */
    static List<String> words(String code) {
        return List.of(code.replaceAll("(?s)\"(?:[^\"\\\\\n]|\\\\.)*+\"|//[^\n]*|/\\*.*?\\*/", "")
                .split("\\W+", -1));
    }

    private static List<Source> below(Path folder) throws IOException {
        return Folders.below(folder, ".java").stream()
                .map(file ->
                        new Source(folder, folder.relativize(file).toString().replace('\\', '/')))
                .toList();
    }
}
