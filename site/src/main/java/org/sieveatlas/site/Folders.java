package org.sieveatlas.site;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Lists the entries whose names have an ending, in order. A missing folder has none. */
public final class Folders {
    private Folders() {}

    public static List<Path> in(Path folder, String ending) throws IOException {
        return walk(folder, 1, ending);
    }

    /** Goes to any depth. A folder comes before what it holds. */
    public static List<Path> below(Path folder, String ending) throws IOException {
        return walk(folder, Integer.MAX_VALUE, ending);
    }

    private static List<Path> walk(Path folder, int depth, String ending) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
            return entries.skip(1)
                    .filter(entry -> entry.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }
}
