package org.sieveatlas.testkit.runner;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.function.ThrowingConsumer;
import org.junit.jupiter.api.io.TempDir;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.testkit.checks.FamilyMember;
import org.sieveatlas.testkit.laws.FamilyLaws;

class FamilyLawsTest {
    private static final String PACKAGE = Specimen.class.getPackageName();

    private final FamilyLaws laws = new FamilyLaws() {};

    @TempDir
    Path root;

    private static void assertSays(String phrase, Executable check) {
        String message = assertThrows(AssertionError.class, check).getMessage();
        assertTrue(message.contains(phrase), message);
    }

    private Executable check(ThrowingConsumer<FamilyMember> law, Sieve sieve) {
        return () -> law.accept(new FamilyMember(sieve, root.resolve("tests")));
    }

    private String write(String path, String text) throws IOException {
        Files.createDirectories(root.resolve(path).getParent());
        return Files.writeString(root.resolve(path), text).toString();
    }

    private void compileModule(String directives) throws IOException {
        String[] arguments = {
            "-proc:none",
            "-d",
            root.resolve("tests/target/classes").toString(),
            write("source/module-info.java", "module tests { " + directives + " }"),
            write("source/Specimen.java", "package " + PACKAGE + "; public class Specimen extends Thread {}")
        };
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments));
    }

    @Test
    void eachMissingFileIsNamedUntilNoneIs() throws IOException {
        Executable check = check(
                laws::hasItsFilesInTheAtlas, new Specimen(claims -> claims.parent("older", "none"), Specimen::classic));
        compileModule("");
        assertSays(
                "give family(...) that name",
                check(laws::hasItsFilesInTheAtlas, new Specimen(claims -> claims.family("other"), Specimen::classic)));
        assertSays("add " + PACKAGE + ".Specimen as a line of tests/src/main/resources", check);
        write("tests/src/main/resources/META-INF/services/org.sieveatlas.api.Sieve", PACKAGE + ".Specimen\n");
        assertSays("to the provides clause of tests/src/main/java/module-info.java", check);
        String provides = "provides java.lang.Runnable with " + PACKAGE + ".Specimen;";
        compileModule(provides);
        assertSays("must be in the one package that its family exports", check);
        compileModule(provides + "exports " + PACKAGE + ";");
        assertSays("add tests/src/site/sieves/specimen.adoc", check);
        write("tests/src/site/sieves/specimen.adoc", "");
        assertSays("has the parent older, which is no other sieve", check);
        write("other/src/site/sieves/older.adoc", "");
        assertDoesNotThrow(check);
        write("other/src/site/sieves/specimen.adoc", "");
        assertSays("is an id in each of [other, tests]", check);
    }

    @Test
    void theLimitMustReachTheBenchmarks() {
        assertSays(
                "stops at 9999",
                check(
                        laws::goesFarEnoughToBeMeasured,
                        new Specimen(claims -> claims.maxLimit(9_999, "slow"), Specimen::classic)));
        assertDoesNotThrow(check(
                laws::goesFarEnoughToBeMeasured,
                new Specimen(claims -> claims.maxLimit(10_000, "slow"), Specimen::classic)));
    }

    @Test
    void stepsMustRepeatAndBeFewEnough() {
        AtomicLong runs = new AtomicLong();
        assertSays(
                "a fixed seed",
                check(
                        laws::takesStepsThatTheStepperCanShow,
                        new Specimen((n, primes, probe) -> probe.round(runs.incrementAndGet()))));
        assertSays(
                "calls probe.prime",
                check(laws::takesStepsThatTheStepperCanShow, new Specimen((n, primes, probe) -> probe.prime(2))));
        assertSays("over 100000 steps", check(laws::takesStepsThatTheStepperCanShow, withRounds(100_001)));
        assertDoesNotThrow(check(laws::takesStepsThatTheStepperCanShow, withRounds(100_000)));
    }

    private static Sieve withRounds(int rounds) {
        return new Specimen((n, primes, probe) -> {
            for (int i = 0; i < rounds; i++) {
                probe.round(i);
            }
        });
    }

    @Test
    @DisabledOnOs(OS.WINDOWS) // A link needs privileges there.
    void aFamilyIsFoundThroughASymbolicLink() throws IOException {
        Path real = root.resolve("real");
        Path classes = Files.createDirectories(real.resolve("tests/target/classes"));
        Path link = Files.createSymbolicLink(root.resolve("link"), real);
        assertEquals(Optional.of(real.resolve("tests")), FamilyMember.familyOf(classes, link));
        assertEquals(
                Optional.of(link.resolve("tests")), FamilyMember.familyOf(link.resolve("tests/target/classes"), real));
        assertEquals(Optional.empty(), FamilyMember.familyOf(classes, root));
    }

    @Test
    void aSieveOutsideTheFamiliesIsNotHeldToThese() {
        assertEquals(Optional.empty(), FamilyMember.of(new Specimen()));
    }
}
