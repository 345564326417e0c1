package org.sieveatlas.catalog;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sieveatlas.api.Catalog;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.Sieve;

/** Finds the pieces that a sieve in a checkout lacks, and says what to add. */
record Completeness(Path root, Catalog catalog) {
    private static final String SOURCES = "src/main/java";
    private static final String SERVICES = "src/main/resources/META-INF/services/" + Sieve.class.getName();
    private static final Pattern SIEVE_CLASS =
            Pattern.compile("(?m)^public (final )?class \\w+\\s+implements[^{]*Sieve\\b");

    List<String> missingPieces(Sieve sieve) throws IOException {
        Description description = sieve.description();
        String module = description.family();
        String path = sieve.getClass().getName().replace('.', '/');
        String name = sieve.getClass().getSimpleName();
        if (!Files.exists(root.resolve(module + "/" + SOURCES + "/" + path + ".java"))) {
            return List.of(name + " is not in the module " + module + ": give family(...) its module's folder");
        }
        List<String> missing = new ArrayList<>();
        String test = module + "/src/test/java/" + path + "Test.java";
        if (!hasContractTest(root.resolve(test), name)) {
            missing.add(description + " has no contract test: add " + test + ", a class that implements"
                    + " SieveContract and returns new " + name + "() from sieve()");
        }
        String page = module + "/src/site/sieves/" + description.id() + ".adoc";
        if (!Files.exists(root.resolve(page))) {
            missing.add(description + " has no page: add " + page);
        }
        brokenAncestry(description).ifPresent(missing::add);
        return missing;
    }

    /** The test may also lie in a package below, beside the sieve's inner classes. */
    private static boolean hasContractTest(Path expected, String name) throws IOException {
        if (Files.isDirectory(expected.getParent())) {
            for (Path file : below(expected.getParent(), Integer.MAX_VALUE)) {
                if (file.endsWith(expected.getFileName()) && runsTheContract(Files.readString(file), name)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** A family may extend SieveContract, under a name that ends in the same word. */
    private static boolean runsTheContract(String source, String name) {
        return Pattern.compile("implements[^{]*Contract\\b").matcher(source).find()
                && source.contains("new " + name + "(");
    }

    private Optional<String> brokenAncestry(Description description) {
        Set<String> seen = new HashSet<>();
        for (Description at = description; at.parent().isPresent(); ) {
            String parent = at.parent().get().id();
            if (catalog.find(parent).isEmpty()) {
                return Optional.of(at + " has the parent " + parent + ", which is no sieve: correct parent(...)");
            }
            if (!seen.add(parent)) {
                return Optional.of(parent + " is its own ancestor: correct parent(...)");
            }
            at = catalog.get(parent).description();
        }
        return Optional.empty();
    }

    /** Looks in each top-level module for public sieve classes that the catalogue does not have. */
    List<String> uncataloguedSieves() throws IOException {
        List<String> missing = new ArrayList<>();
        for (Path module : below(root, 1)) {
            Path sources = module.resolve(SOURCES);
            if (!Files.isDirectory(sources) || usesTheCatalogue(module)) {
                continue;
            }
            for (Path file : below(sources, Integer.MAX_VALUE)) {
                String name =
                        sources.relativize(file).toString().replace(".java", "").replaceAll("[/\\\\]", ".");
                if (declaresASieve(file) && !isCatalogued(name)) {
                    missing.add(name + " is not in the catalogue: " + remedy(module, name));
                }
            }
        }
        return missing;
    }

    /** Such a module is no family, though it may have a sieve for its own use. */
    private static boolean usesTheCatalogue(Path module) throws IOException {
        Path pom = module.resolve("pom.xml");
        return Files.exists(pom) && Files.readString(pom).contains("<artifactId>sieve-catalog</artifactId>");
    }

    private boolean isCatalogued(String className) {
        return catalog.sieves().stream()
                .anyMatch(sieve -> sieve.getClass().getName().equals(className));
    }

    private static String remedy(Path module, String className) throws IOException {
        Path services = module.resolve(SERVICES);
        return Files.exists(services) && Files.readAllLines(services).contains(className)
                ? "add the module " + module.getFileName()
                        + " to pom.xml, and as a dependency to common/catalog/pom.xml"
                : "add that name as a line of " + module.getFileName() + "/" + SERVICES;
    }

    private static boolean declaresASieve(Path file) throws IOException {
        return file.toString().endsWith(".java")
                && SIEVE_CLASS.matcher(Files.readString(file)).find();
    }

    private static List<Path> below(Path folder, int depth) throws IOException {
        try (Stream<Path> paths = Files.walk(folder, depth)) {
            return paths.sorted().toList();
        }
    }
}
