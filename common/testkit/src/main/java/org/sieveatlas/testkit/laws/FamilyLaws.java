package org.sieveatlas.testkit.laws;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.reflect.Reflection;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleDescriptor.Exports;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.testkit.checks.FamilyMember;

/** What the command, the benchmarks and the site need of a sieve in one of the atlas's families. */
public interface FamilyLaws {
    @Test
    @Order(5)
    default void hasItsFilesInTheAtlas(FamilyMember member) throws IOException {
        Description about = member.sieve().description();
        Class<?> type = member.sieve().getClass();
        String family = member.module().getFileName().toString();
        expect(about.family().equals(family), "it is in the module " + family + ": give family(...) that name");

        String services = family + "/src/main/resources/META-INF/services/" + Sieve.class.getName();
        Path file = member.module().resolveSibling(services);
        expect(
                Files.exists(file)
                        && Files.readAllLines(file).stream().map(String::strip).anyMatch(type.getName()::equals),
                "it is not in the catalogue: add " + type.getName() + " as a line of " + services);

        ModuleDescriptor module = member.moduleInfo();
        expect(
                module.provides().stream()
                        .anyMatch(service -> service.providers().contains(type.getName())),
                "a modular program cannot find it: add " + type.getName() + " to the provides clause of " + family
                        + "/src/main/java/module-info.java");
        List<String> exported = module.exports().stream().map(Exports::source).toList();
        expect(
                exported.equals(List.of(type.getPackageName())),
                "it must be in the one package that its family exports, and module-info.java exports " + exported);

        List<String> pages = member.familiesWithAPageFor(about.id());
        expect(pages.contains(family), "it has no page: add " + family + "/src/site/sieves/" + about.id() + ".adoc");
        expect(pages.size() == 1, about.id() + " is an id in each of " + pages + ": choose another");
        if (about.parent().isPresent()) {
            String parent = about.parent().get().id();
            expect(
                    !parent.equals(about.id())
                            && !member.familiesWithAPageFor(parent).isEmpty(),
                    "it has the parent " + parent + ", which is no other sieve of the atlas: correct parent(...)");
        }
    }

    @Test
    @Order(5)
    default void goesFarEnoughToBeMeasured(FamilyMember member) {
        long limit = member.sieve().description().maxLimit();
        expect(limit >= 10_000, "it stops at " + limit + ", and the benchmarks begin at 10000: raise maxLimit(...)");
    }

    @Test
    @Order(5)
    default void takesStepsThatTheStepperCanShow(FamilyMember member) {
        assumeTrue(member.sieve().description().reportsSteps(), "a coarse sieve has no stepper");
        expect(
                stepsTo300(member.sieve()).equals(stepsTo300(member.sieve())),
                "it takes other steps in a second run to 300, so its figures would not match its stepper:"
                        + " give any random numbers a fixed seed");
    }

    private static List<String> stepsTo300(Sieve sieve) {
        List<String> steps = new ArrayList<>();
        Probe recorder = Reflection.newProxy(Probe.class, (proxy, method, arguments) -> {
            expect(
                    !method.getName().equals("prime"),
                    "it calls probe.prime, so a trace has each prime twice: pass primes to the consumer alone");
            expect(
                    steps.size() < 100_000,
                    "it takes over 100000 steps to 300, too many for the stepper: report fewer, or add coarse()");
            steps.add(method.getName() + Arrays.toString(arguments));
            return null;
        });
        sieve.forEachPrime(Math.min(300, sieve.description().maxLimit()), prime -> {}, recorder);
        return steps;
    }

    private static void expect(boolean holds, String otherwise) {
        if (!holds) {
            fail(otherwise);
        }
    }
}
