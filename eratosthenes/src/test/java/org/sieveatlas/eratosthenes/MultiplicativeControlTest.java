package org.sieveatlas.eratosthenes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Progress, interruption and the lifetime of threads. */
@Timeout(60)
class MultiplicativeControlTest {
    record Call(String name, Multiplicative function, Consumer<Multiplicative> call) {}

    static Stream<Call> longCalls() {
        return Stream.of(
                new Call("forEach", Multiplicative.TOTIENT, f -> f.forEach(1, 1_000_000, (x, value) -> {})),
                new Call("table", Multiplicative.MOEBIUS, f -> f.table(1, 1_000_000)),
                new Call("sum by sieve", Multiplicative.of((p, k, power) -> k), f -> f.sum(1, 1_000_000)),
                new Call("Mertens", Multiplicative.MOEBIUS, f -> f.sum(1_000_000_000, 20_000_000_000L)),
                new Call("hyperbola", Multiplicative.DIVISOR_SUM, f -> f.sum(1, 100_000_000_000_000L)));
    }

    @ParameterizedTest
    @MethodSource("longCalls")
    void progressRisesToOne(Call each) {
        List<Double> fractions = new ArrayList<>();
        each.call.accept(each.function.threads(3).progress(fractions::add));
        assertEquals(fractions.stream().sorted().toList(), fractions);
        assertTrue(fractions.get(0) >= 0 && fractions.stream().anyMatch(f -> f > 0 && f < 1), fractions::toString);
        assertEquals(1, fractions.get(fractions.size() - 1));
    }

    @ParameterizedTest
    @MethodSource("longCalls")
    void anInterruptEndsTheCallAndItsThreads(Call each) {
        Thread caller = Thread.currentThread();
        Multiplicative function =
                each.function.progress(fraction -> caller.interrupt()).threads(3);
        assertThrows(CancellationException.class, () -> each.call.accept(function));
        assertTrue(Thread.interrupted());
        assertEquals(List.of(), Workers.alive());
    }
}
