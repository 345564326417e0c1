package org.sieveatlas.testkit.runner;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.sieveatlas.testkit.runner.Specimen.classic;
import static org.sieveatlas.testkit.runner.Verdict.assertFails;

import java.util.function.ObjIntConsumer;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.testkit.Oracle;
import org.sieveatlas.testkit.laws.StepLaws;

/** Each sieve here finds the right primes, and differs only in what it tells its probe. */
class WrongStepsTest {
    private static final UnaryOperator<Description.Builder> FULL = UnaryOperator.identity();

    private static Sieve telling(UnaryOperator<Description.Builder> claims, ObjIntConsumer<Probe> stepsOnNumber) {
        return new Specimen(claims, (n, primes, probe) -> {
            for (int x = 2; x <= n; x++) {
                stepsOnNumber.accept(probe, x);
            }
            classic(n, primes, Probe.NONE);
        });
    }

    private static void assertReplays(Sieve sieve) {
        assertDoesNotThrow(() -> new StepLaws() {}.itsStepsLeaveThePrimes(sieve, 200));
    }

    @Test
    void aSieveThatStartsEmptyNeedNotTouchAComposite() {
        assertReplays(telling(Description.Builder::startsEmpty, (probe, x) -> {
            if (Oracle.isPrime(x)) {
                probe.candidate(x, true, "{x} is looked up");
            }
        }));
    }

    @Test
    void theLastStepOnANumberDecides() {
        assertReplays(telling(FULL, (probe, x) -> {
            probe.candidate(x, !Oracle.isPrime(x), "a guess");
            probe.candidate(x, Oracle.isPrime(x), "the truth");
        }));
    }

    @Test
    void aSieveThatInsertsMustSayThatItStartsEmpty() {
        ObjIntConsumer<Probe> inserting = (probe, x) -> {
            if (Oracle.isPrime(x)) {
                probe.insert(x);
            }
        };
        assertReplays(telling(Description.Builder::startsEmpty, inserting));
        assertFails(telling(FULL, inserting), "first at n = 4", "add startsEmpty()");
    }

    @Test
    void aRollExcusesOnlyTheNumbersOffItsWheel() {
        assertFails(
                telling(FULL, (probe, x) -> probe.roll(2, x)),
                "first at n = 9: the probe hears nothing of the composite 9");
    }

    @Test
    void compositeInsertedAndNeverRemoved() {
        assertFails(
                telling(FULL, (probe, x) -> {
                    probe.roll(2, x);
                    probe.insert(x);
                }),
                "first at n = 4: the last step on the composite 4 leaves it a candidate");
    }

    @Test
    void primeNeverSwitchedOn() {
        assertFails(
                telling(Description.Builder::startsEmpty, (probe, x) -> {
                    if (x != 5) {
                        probe.candidate(x, Oracle.isPrime(x), "{x} is looked up");
                    }
                }),
                "first at n = 5: the sieve starts empty, and no step makes the prime 5 a candidate");
    }

    @Test
    void primeSwitchedOff() {
        assertFails(
                telling(FULL, (probe, x) -> probe.candidate(x, Oracle.isPrime(x) && x != 7, "{x} is looked up")),
                "first at n = 7: the last step on the prime 7 says that it is no candidate");
    }

    @Test
    void testWhoseOutcomeIsNotReported() {
        assertFails(
                telling(FULL, (probe, x) -> probe.test(x, "{x} is tested")),
                "first at n = 4: the probe hears nothing of the composite 4");
    }

    @Test
    void stepWithoutAReasonOrPastTheStop() {
        assertFails(telling(FULL, (probe, x) -> probe.test(x, " ")), "first at n = 2: a step on 2 gives no reason");
        assertFails(
                telling(FULL, (probe, x) -> probe.candidate(x + 1, true, "next")),
                "first at n = 2: the step 'next' is on 3, which is outside [0, 2]");
    }

    @Test
    void coarseSieveWithALeftoverStep() {
        assertFails(
                new Specimen(Description.Builder::coarse, Specimen::classic),
                "first at n = 4: its description says coarse(), but it calls probe.cross for 4");
        assertFails(
                telling(Description.Builder::coarse, (probe, x) -> probe.candidate(x, true, "why")),
                "calls probe.candidate for 2");
        assertFails(telling(Description.Builder::coarse, (probe, x) -> probe.test(x, "why")), "calls probe.test for 2");
    }
}
