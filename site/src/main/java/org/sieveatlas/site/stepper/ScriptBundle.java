package org.sieveatlas.site.stepper;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Joins ES modules into one classic script, because a page opened from {@code file://} cannot load modules. Each keeps
 * a scope of its own. Only named imports, and {@code export} before a declaration, are understood.
 */
final class ScriptBundle {
    private static final Pattern IMPORT = Pattern.compile("(?m)^import \\{([\\w,\\s]+)} from \"(\\.[^\"]+)\";");
    private static final Pattern EXPORT = Pattern.compile("(?m)^export ((?:function|class|const) (\\w+))");
    private static final Pattern NOT_UNDERSTOOD = Pattern.compile("(?m)^(?:import|export)\\b.*");

    /** JSDoc on lines of its own, and indentation: much of the text, which no reader's browser needs. */
    private static final Pattern FOR_AUTHORS = Pattern.compile("(?m)^ */\\*\\*(?:[^*]|\\*(?!/))*+\\*/\\R|^ +");

    private record Module(String code, List<String> exports) {}

    private final Path folder;
    private final Set<String> begun = new HashSet<>();

    /** By path below the folder, each after those that it imports. */
    private final Map<String, Module> modules = new LinkedHashMap<>();

    private ScriptBundle(Path folder) {
        this.folder = folder;
    }

    /**
     * Returns a script that runs the entry module, and leaves each module's exports in {@code SieveModules[path]}.
     *
     * @throws IllegalArgumentException naming the module, if an import is wrong
     */
    static String of(Path folder, String entry) throws IOException {
        ScriptBundle bundle = new ScriptBundle(folder);
        bundle.load(entry);
        StringBuilder script = new StringBuilder("\"use strict\";\nvar SieveModules = {};\n");
        bundle.modules.forEach((path, module) -> {
            script.append("SieveModules[\"" + path + "\"] = (() => {\n");
            script.append(FOR_AUTHORS.matcher(module.code()).replaceAll(""));
            script.append("return { " + String.join(", ", module.exports()) + " };\n})();\n");
        });
        return script.toString();
    }

    private Module load(String path) throws IOException {
        if (modules.containsKey(path)) {
            return modules.get(path);
        }
        if (!begun.add(path)) {
            throw fault(path, "is part of a cycle of imports");
        }
        StringBuilder linked = new StringBuilder();
        Matcher line = IMPORT.matcher(Files.readString(folder.resolve(path)));
        while (line.find()) {
            Path file = Path.of(path).resolveSibling(line.group(2)).normalize();
            String source = file.toString().replace('\\', '/');
            if (!Files.isRegularFile(folder.resolve(file))) {
                throw fault(path, "imports " + source + ", which does not exist");
            }
            for (String name : line.group(1).strip().split("\\s*,\\s*", 0)) {
                if (!load(source).exports().contains(name)) {
                    throw fault(path, "imports " + name + ", which " + source + " does not export");
                }
            }
            line.appendReplacement(linked, "const {$1} = SieveModules[\"" + source + "\"];");
        }
        line.appendTail(linked);
        List<String> exports =
                EXPORT.matcher(linked).results().map(match -> match.group(2)).toList();
        String code = EXPORT.matcher(linked).replaceAll("$1");
        Matcher other = NOT_UNDERSTOOD.matcher(code);
        if (other.find()) {
            throw fault(path, "has a form of import or export that the build does not know: " + other.group());
        }
        modules.put(path, new Module(code, exports));
        return modules.get(path);
    }

    private static IllegalArgumentException fault(String path, String problem) {
        return new IllegalArgumentException("the script " + path + " " + problem);
    }
}
