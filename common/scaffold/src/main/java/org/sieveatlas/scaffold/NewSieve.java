package org.sieveatlas.scaffold;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/**
 * {@code ./new-sieve FAMILY ID} fills in the files of {@code common/scaffold/templates}, and registers the result. It
 * is one file with no dependencies, so that {@code java} runs it before anything is built.
 */
public final class NewSieve {
    private static final String USAGE = """
            usage: ./new-sieve FAMILY ID

            Writes a small working sieve with its test and its page, and registers it.
              FAMILY  the folder of a family, such as eratosthenes; a new name starts a new family
              ID      the sieve's name in commands and addresses, such as eratosthenes-six
            Both are lower-case letters and digits, with hyphens between words.
            The guide is docs/adding-a-sieve.adoc.""";

    /** A longer name would make the formatter break the lines of the templates differently. */
    static final int LONGEST_NAME = 48;

    private static final String SERVICES = "src/main/resources/META-INF/services/org.sieveatlas.api.Sieve";
    private static final String MODULE_INFO = "src/main/java/module-info.java";

    /** Words that {@code ./bench} takes in the place of an id. */
    private static final Set<String> BENCH_WORDS = Set.of("peers", "idle-probe");

    private final Path root;
    private final String family;
    private final String id;
    private final List<Path> sources = new ArrayList<>();
    private final Map<String, String> values = new HashMap<>();
    private final Changes changes;

    private NewSieve(Path root, String family, String id) {
        this.root = root;
        this.family = checkName("FAMILY", family);
        this.id = checkName("ID", id);
        changes = new Changes(root);
    }

    /** Takes the root of the repository, then the user's arguments. */
    public static void main(String[] args) {
        System.exit(run(Path.of(args[0]), List.of(args).subList(1, args.length), System.out, System.err));
    }

    /** Returns the exit status: 0 when done, 2 for bad input, 1 for any other failure. */
    static int run(Path root, List<String> arguments, PrintStream out, PrintStream err) {
        if (arguments.contains("--help") || arguments.contains("-h")) {
            out.println(USAGE);
            return 0;
        }
        if (arguments.size() != 2) {
            err.println(USAGE);
            return 2;
        }
        try {
            new NewSieve(root, arguments.get(0), arguments.get(1)).write(out);
            return 0;
        } catch (IllegalArgumentException refusal) {
            err.println("new-sieve: " + refusal.getMessage());
            return 2;
        } catch (IOException failure) {
            err.println("new-sieve: " + failure.getMessage());
            return 1;
        }
    }

    private void write(PrintStream out) throws IOException {
        findSources(root);
        checkIdIsFree();
        boolean newFamily = !Files.exists(root.resolve(family).resolve(SERVICES));
        String javaPackage = newFamily ? newPackage() : existingPackage();
        String name = className();
        values.put("ID", id);
        values.put("FAMILY", family);
        values.put("TITLE", capitalise(id.replaceAll("-+", " ")));
        values.put("PACKAGE", javaPackage);
        values.put("FOLDER", javaPackage.replace('.', '/'));
        values.put("CLASS", name);
        values.put("PROVIDER", provider(javaPackage, name));

        changes.create(fill("@FAMILY@/src/main/java/@FOLDER@/@CLASS@.java"), template("Sieve.java"));
        changes.create(fill("@FAMILY@/src/test/java/@FOLDER@/@CLASS@Test.java"), template("SieveTest.java"));
        changes.create(fill("@FAMILY@/src/site/sieves/@ID@.adoc"), template("page.adoc"));
        if (newFamily) {
            addFamily();
        } else {
            changes.insert(family + "/" + SERVICES, "(?s).*\\S", fill("\n@PACKAGE@.@CLASS@"));
            changes.insert(family + "/" + MODULE_INFO, "provides\\s+[\\w.]*Sieve\\s+with[^;]*", fill(",\n@PROVIDER@"));
        }
        changes.apply();

        out.println(fill(newFamily ? "Started the family @FAMILY@ with the sieve @ID@." : "Added @ID@ to @FAMILY@."));
        changes.list().forEach(out::println);
        out.println(fill("""

                It works as it stands. Put your algorithm in @CLASS@.java, and run these to test it, \
                to see its page and to time it:
                  mvn test -pl @FAMILY@ -am -Dtest=@CLASS@Test -Dsurefire.failIfNoSpecifiedTests=false
                  site/preview @ID@
                  ./bench --quick --max-n 1e6 @ID@"""));
    }

    private void addFamily() throws IOException {
        values.put("VERSION", find("pom.xml", "<version>(.*?)</version>"));
        changes.create(family + "/pom.xml", template("pom.xml"));
        changes.create(family + "/" + MODULE_INFO, template("module-info.java"));
        changes.create(fill("@FAMILY@/src/main/java/@FOLDER@/package-info.java"), template("package-info.java"));
        changes.create(family + "/" + SERVICES, fill("@PACKAGE@.@CLASS@\n"));
        changes.insert("pom.xml", "(?=\\R *<module>common/catalog</module>)", fill("\n    <module>@FAMILY@</module>"));
        changes.insert(
                "common/catalog/pom.xml",
                "(?=\\R *<!-- \\./new-sieve adds)",
                "\n" + template("dependency.xml").stripTrailing());
    }

    private static String checkName(String what, String name) {
        if (!name.matches("[a-z0-9]([a-z0-9-]*[a-z0-9])?")) {
            throw new IllegalArgumentException(
                    what + " is '" + name + "': use lower-case letters and digits, with hyphens between words");
        }
        if (name.length() > LONGEST_NAME) {
            throw new IllegalArgumentException(
                    what + " is '" + name + "', of " + name.length() + " characters: use at most " + LONGEST_NAME);
        }
        return name;
    }

    /** Collects the Java files, pages and POMs, and nothing that a build or a tool has made. */
    private void findSources(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path entry : entries.sorted().toList()) {
                String name = entry.getFileName().toString();
                if (Files.isDirectory(entry, NOFOLLOW_LINKS) && !name.matches("\\..*|target|node_modules")) {
                    findSources(entry);
                } else if (name.matches(".*\\.(java|adoc)|pom\\.xml")) {
                    sources.add(root.relativize(entry));
                }
            }
        }
    }

    private void checkIdIsFree() throws IOException {
        if (BENCH_WORDS.contains(id)) {
            throw new IllegalArgumentException("the id '" + id + "' is taken: it has another meaning to ./bench");
        }
        for (Path source : sources) {
            String path = slashed(source);
            boolean page = path.matches("(.*/src/site/sieves|site/src/pages)/" + id + "\\.adoc");
            boolean code = path.matches(".*/src/main/java/.*\\.java")
                    && changes.read(path).contains("Description.of(\"" + id + "\")");
            if (page || code) {
                throw new IllegalArgumentException("the id '" + id + "' is taken, by " + path);
            }
        }
    }

    private String existingPackage() throws IOException {
        return find(family + "/" + SERVICES, "(?m)^\\s*([\\w.]+)\\.\\w+");
    }

    private String newPackage() throws IOException {
        if (family.equals("target") || Files.exists(root.resolve(family), NOFOLLOW_LINKS)) {
            throw new IllegalArgumentException(
                    "'" + family + "' is not a family, and the repository has another use for that name");
        }
        Set<String> taken = new HashSet<>();
        for (Path source : sources) {
            if (source.endsWith("pom.xml")
                    && changes.read(slashed(source)).contains("<artifactId>sieve-" + family + "</artifactId>")) {
                throw new IllegalArgumentException(
                        "'" + family + "' cannot name a family: " + slashed(source) + " has sieve-" + family);
            }
            taken.add(slashed(source).replaceFirst(".*/org/sieveatlas/(\\w+)/.*", "$1"));
        }
        String word = family.replace("-", "").replaceFirst("^(?=\\d)", "sieves");
        // The compiler warns of a module name that ends in a digit.
        while (SourceVersion.isKeyword(word) || word.matches(".*\\d") || taken.contains(word)) {
            word += "sieves";
        }
        return "org.sieveatlas." + word;
    }

    /** Returns the id in camel case, made longer until neither it nor its test shares a name with another class. */
    private String className() throws IOException {
        Set<String> taken = new HashSet<>();
        for (Path source : sources) {
            taken.add(source.getFileName().toString().toLowerCase(Locale.ROOT));
        }
        String imports = template("Sieve.java") + template("SieveTest.java");
        StringBuilder words = new StringBuilder(Character.isDigit(id.charAt(0)) ? "Sieve" : "");
        Pattern.compile("-+").splitAsStream(id).forEach(word -> words.append(capitalise(word)));
        String name = words.toString();
        for (int attempt = 1; ; attempt++) {
            String file = name.toLowerCase(Locale.ROOT);
            if (!taken.contains(file + ".java")
                    && !taken.contains(file + "test.java")
                    && !imports.contains("." + name + ";")
                    && Object.class.getResource(name + ".class") == null) {
                return name;
            }
            name = words + "Sieve" + (attempt == 1 ? "" : attempt);
        }
    }

    /** Returns an entry of the provides clause, laid out as the formatter would. */
    private static String provider(String javaPackage, String name) {
        String start = " ".repeat(12) + javaPackage;
        boolean fits = (start + "." + name + ";").length() <= 120;
        return start + (fits ? "" : "\n" + " ".repeat(20)) + "." + name;
    }

    private String template(String name) throws IOException {
        return fill(changes.read("common/scaffold/templates/" + name + ".txt"));
    }

    private String fill(String text) {
        return Pattern.compile("@([A-Z]+)@")
                .matcher(text)
                .replaceAll(key -> values.getOrDefault(key.group(1), key.group()));
    }

    private String find(String path, String pattern) throws IOException {
        return changes.match(path, pattern).group(1);
    }

    private static String capitalise(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    private static String slashed(Path path) {
        return path.toString().replace('\\', '/');
    }

    /** Files to create and to change. Nothing is written until all are known, and a failure undoes every write. */
    private static final class Changes {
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
}
