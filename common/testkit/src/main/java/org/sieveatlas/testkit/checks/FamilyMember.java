package org.sieveatlas.testkit.checks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sieveatlas.api.Sieve;

/** A sieve in one of the atlas's families, and the folder of that family. */
public record FamilyMember(Sieve sieve, Path module) {
    /** Returns nothing for a sieve of an outside project, or one that only a test has. */
    public static Optional<FamilyMember> of(Sieve sieve) {
        String root = System.getProperty("atlas.root");
        return Optional.ofNullable(sieve.getClass().getProtectionDomain().getCodeSource())
                .map(CodeSource::getLocation)
                .filter(location -> root != null && location.getProtocol().equals("file"))
                .flatMap(location -> familyOf(Path.of(URI.create(location.toString())), Path.of(root)))
                .map(module -> new FamilyMember(sieve, module));
    }

    /** Returns the module that built these classes, if it is directly under the root. Either path may have links. */
    public static Optional<Path> familyOf(Path classes, Path root) {
        if (!classes.endsWith("target/classes") || !Files.isDirectory(root)) {
            return Optional.empty();
        }
        Path module = classes.getParent().getParent();
        try {
            return module.getParent() != null && Files.isSameFile(root, module.getParent())
                    ? Optional.of(module)
                    : Optional.empty();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    public ModuleDescriptor moduleInfo() {
        ModuleFinder built = ModuleFinder.of(module.resolve("target/classes"));
        return built.findAll().iterator().next().descriptor();
    }

    /** The other families are not on this one's class path, but every sieve has a page. */
    public List<String> familiesWithAPageFor(String id) throws IOException {
        try (Stream<Path> modules = Files.list(module.getParent())) {
            return modules.filter(folder -> Files.exists(folder.resolve("src/site/sieves/" + id + ".adoc")))
                    .map(folder -> folder.getFileName().toString())
                    .sorted()
                    .toList();
        }
    }
}
