package org.sieveatlas.testkit.checks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Sieve;

/** What the command, the benchmarks and the site need of a sieve in one of the atlas's families. */
record AtlasChecks(Sieve sieve, Path module) {
    private static final String SERVICES = "src/main/resources/META-INF/services/" + Sieve.class.getName();
    private static final long SMALLEST_MEASURED = 10_000;
    private static final int SHOWN_N = 300;
    private static final int MOST_STEPS = 100_000;

    /** Returns nothing for a sieve of an outside project, or one that only a test has. */
    static Optional<AtlasChecks> of(Sieve sieve) {
        String root = System.getProperty("atlas.root");
        return Optional.ofNullable(sieve.getClass().getProtectionDomain().getCodeSource())
                .map(CodeSource::getLocation)
                .filter(location -> root != null && location.getProtocol().equals("file"))
                .flatMap(location -> familyOf(Path.of(URI.create(location.toString())), Path.of(root)))
                .map(module -> new AtlasChecks(sieve, module));
    }

    /** Returns the module that built these classes, if it is directly under the root. Either path may have links. */
    static Optional<Path> familyOf(Path classes, Path root) {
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

    void hasItsFiles() {
        Description about = sieve.description();
        String family = module.getFileName().toString();
        String name = sieve.getClass().getName();
        ModuleDescriptor declared = ModuleFinder.of(module.resolve("target/classes"))
                .findAll()
                .iterator()
                .next()
                .descriptor();
        List<String> exported = declared.exports().stream()
                .map(ModuleDescriptor.Exports::source)
                .toList();
        List<String> pages = familiesWithAPageFor(about.id());

        expect(about.family().equals(family), "is in the module " + family + ": give family(...) that name");
        expect(
                serviceLines().contains(name),
                "is not in the catalogue: add " + name + " as a line of " + family + "/" + SERVICES);
        expect(
                declared.provides().stream()
                        .anyMatch(service -> service.providers().contains(name)),
                "cannot be found by a modular program: add " + name + " to the provides clause of " + family
                        + "/src/main/java/module-info.java");
        expect(
                exported.equals(List.of(sieve.getClass().getPackageName())),
                "must be in the one package that its family exports, and module-info.java exports " + exported);
        expect(pages.contains(family), "has no page: add " + family + "/" + pageOf(about.id()));
        expect(pages.size() == 1, "is an id in each of " + pages + ": choose another");
        about.parent()
                .ifPresent(parent -> expect(
                        !parent.id().equals(about.id())
                                && !familiesWithAPageFor(parent.id()).isEmpty(),
                        "has the parent " + parent.id()
                                + ", which is no other sieve of the atlas: correct parent(...)"));
    }

    void goesFarEnough() {
        long limit = sieve.description().maxLimit();
        expect(
                limit >= SMALLEST_MEASURED,
                "stops at " + limit + ", and the benchmarks begin at " + SMALLEST_MEASURED + ": raise maxLimit(...)");
    }

    void stepsCanBeShown() {
        if (sieve.description().reportsSteps()) {
            expect(
                    steps().equals(steps()),
                    "takes other steps in a second run to " + SHOWN_N
                            + ", so its figures would not match its stepper: give any random numbers a fixed seed");
        }
    }

    private List<String> steps() {
        List<String> steps = new ArrayList<>();
        Probe recorder = (Probe) Proxy.newProxyInstance(
                Probe.class.getClassLoader(), new Class<?>[] {Probe.class}, (proxy, method, arguments) -> {
                    expect(
                            !method.getName().equals("prime"),
                            "calls probe.prime, so a trace has each prime twice: pass primes to the consumer alone");
                    expect(
                            steps.size() < MOST_STEPS,
                            "takes over " + MOST_STEPS + " steps to " + SHOWN_N
                                    + ", too many for the stepper: report fewer, or add coarse() to its description");
                    steps.add(method.getName() + Arrays.toString(arguments));
                    return null;
                });
        sieve.forEachPrime(Math.min(SHOWN_N, sieve.description().maxLimit()), prime -> {}, recorder);
        return steps;
    }

    private List<String> serviceLines() {
        try {
            Path file = module.resolve(SERVICES);
            return Files.exists(file)
                    ? Files.readAllLines(file).stream().map(String::strip).toList()
                    : List.of();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** The other families are not on this one's class path, but every sieve has a page. */
    private List<String> familiesWithAPageFor(String id) {
        try (Stream<Path> modules = Files.list(module.getParent())) {
            return modules.filter(folder -> Files.exists(folder.resolve(pageOf(id))))
                    .map(folder -> folder.getFileName().toString())
                    .sorted()
                    .toList();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private static String pageOf(String id) {
        return "src/site/sieves/" + id + ".adoc";
    }

    private void expect(boolean holds, String otherwise) {
        if (!holds) {
            throw new AssertionError(sieve.description().id() + " " + otherwise);
        }
    }
}
