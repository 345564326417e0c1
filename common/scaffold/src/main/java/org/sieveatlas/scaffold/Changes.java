package org.sieveatlas.scaffold;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Files to create and to change. Nothing is written until all are known, and a failure undoes every write. */
final class Changes {
    private final Path root;
    private final Map<String, String> after = new LinkedHashMap<>();
    private final Map<String, String> before = new HashMap<>();

    Changes(Path root) {
        this.root = root;
    }

    String read(String path) throws IOException {
        try {
            return Files.readString(root.resolve(path));
        } catch (IOException failure) {
            throw new IOException("cannot read " + path + " (" + failure + ")", failure);
        }
    }

    MatchResult match(String path, String pattern) throws IOException {
        Matcher matcher = Pattern.compile(pattern).matcher(read(path));
        if (!matcher.find()) {
            throw new IOException("nothing was written, because " + path + " has no text that matches " + pattern);
        }
        return matcher;
    }

    void create(String path, String text) {
        if (Files.exists(root.resolve(path), NOFOLLOW_LINKS)) {
            throw new IllegalArgumentException(path + " exists already");
        }
        after.put(path, text);
    }

    /** Puts the text just after the first match of the pattern. */
    void insert(String path, String pattern, String text) throws IOException {
        int at = match(path, pattern).end();
        String old = read(path);
        before.put(path, old);
        after.put(path, old.substring(0, at) + text + old.substring(at));
    }

    List<String> list() {
        return after.keySet().stream()
                .map(path -> (before.containsKey(path) ? "  changed  " : "  created  ") + path)
                .toList();
    }

    void apply() throws IOException {
        Deque<Path> created = new ArrayDeque<>();
        List<String> changed = new ArrayList<>();
        for (Map.Entry<String, String> change : after.entrySet()) {
            Path file = root.resolve(change.getKey());
            try {
                if (before.containsKey(change.getKey())) {
                    changed.add(change.getKey());
                } else {
                    createFolders(file.getParent(), created);
                    created.push(Files.createFile(file));
                }
                Files.writeString(file, change.getValue(), StandardOpenOption.TRUNCATE_EXISTING);
            } catch (IOException failure) {
                undo(created, changed);
                throw new IOException(
                        "cannot write " + change.getKey() + " (" + failure + "), so nothing was changed", failure);
            }
        }
    }

    private static void createFolders(Path folder, Deque<Path> created) throws IOException {
        if (!Files.isDirectory(folder)) {
            createFolders(folder.getParent(), created);
            created.push(Files.createDirectory(folder));
        }
    }

    private void undo(Deque<Path> created, List<String> changed) throws IOException {
        for (Path path : created) {
            Files.delete(path);
        }
        for (String path : changed) {
            if (!read(path).equals(before.get(path))) {
                Files.writeString(root.resolve(path), before.get(path));
            }
        }
    }
}
