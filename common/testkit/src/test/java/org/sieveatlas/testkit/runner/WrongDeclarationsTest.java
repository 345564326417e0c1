package org.sieveatlas.testkit.runner;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.sieveatlas.testkit.runner.Verdict.assertFails;

import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.Shape;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.testkit.checks.Declarations;

/** Each sieve here takes the same right steps, and differs only in what its description says of them. */
class WrongDeclarationsTest {
    private static Sieve declaring(UnaryOperator<Description.Builder> claims) {
        return new Specimen(claims, (n, primes, probe) -> {
            probe.phase("Sieve");
            probe.round(2);
            probe.cell("roots", 0, 5);
            probe.push("factors", 1, 5);
            probe.test(n, "{x} = {a} - {b}", n, 0);
            Specimen.classic(n, primes, probe);
        });
    }

    @Test
    void aSmallRunNeedNotReachEveryStructureOrPhase() {
        Sieve sieve = declaring(claims -> claims.rounds("Sieve", "the prime {value}")
                .rounds("Later", "the number {value}")
                .shows(Shape.ARRAY, "roots", "Root {index} is {value}.")
                .shows(Shape.BUCKETS, "factors", "{value} is in {slot}.")
                .shows(Shape.STACK, "later", "{value} waits.")
                .shows(Shape.POINTS, "pairs", "{x} = {a} - {b}"));
        assertDoesNotThrow(() -> Declarations.matchTheSteps(sieve, 100));
    }

    @Test
    void misspeltName() {
        assertFails(
                declaring(claims -> claims.shows(Shape.ARRAY, "root", "")),
                "shows 'root' as ARRAY, but its steps name [roots] instead");
        assertFails(
                declaring(claims -> claims.rounds("sieve", "the prime {value}")),
                "the phase 'sieve', but has rounds in [Sieve] instead");
    }

    @Test
    void wrongShape() {
        assertFails(declaring(claims -> claims.shows(Shape.ARRAY, "factors", "")), "fills it with probe.push");
        assertFails(declaring(claims -> claims.shows(Shape.STACK, "roots", "")), "fills it with probe.cell");
        assertFails(declaring(claims -> claims.shows(Shape.STACK, "factors", "")), "uses a slot other than 0");
    }

    @Test
    void wrongSentence() {
        assertFails(
                declaring(claims -> claims.shows(Shape.ARRAY, "roots", "{x} is a root.")),
                "its sentence has {x}. Use only [{index}, {value}]");
        assertFails(
                declaring(claims -> claims.shows(Shape.POINTS, "pairs", "{x} = {a} + {b}")),
                "no candidate or test up to 2000 gives the reason '{x} = {a} + {b}'");
    }
}
