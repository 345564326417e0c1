package org.sieveatlas.benchmarks.suites;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sieveatlas.benchmarks.suites.Task.Kind;

class TaskTest {
    @Test
    void aWrongAnswerHasNoTime() {
        LongSupplier wrong = new Task(Kind.COUNT, "example", 10_000).counting(n -> 1230);
        assertEquals(
                "it counts 1230 primes up to 10000, and there are 1229",
                assertThrows(IllegalStateException.class, wrong::getAsLong).getMessage());
    }

    @ParameterizedTest
    @EnumSource
    void everyCountingMethodCountsRightly(CountingMethod method) {
        assertEquals(
                78_498,
                new Task(Kind.COUNT_BY_METHOD, method.name(), 1_000_000)
                        .prepare()
                        .getAsLong());
    }

    @ParameterizedTest
    @EnumSource
    void everyTotientMethodGivesTheKnownSum(TotientMethod method) {
        assertEquals(
                303_963_552_392L,
                new Task(Kind.TOTIENTS, method.name(), 1_000_000).prepare().getAsLong());
    }

    @Test
    void wrongTotientsHaveNoTime() {
        LongSupplier wrong = new Task(Kind.TOTIENTS, "example", 10_000).summingTotients(n -> 30_397_485);
        assertEquals(
                "example sums the totients up to 10000 to 30397485, and their sum is 30397486",
                assertThrows(IllegalStateException.class, wrong::getAsLong).getMessage());
    }

    @Test
    void aWalkReachesEveryByteOfItsSizeAndNoOther() {
        for (Consumer<ArrayWalk> batch :
                List.<Consumer<ArrayWalk>>of(ArrayWalk::writeAtRandom, walk -> walk.writeWithStride(67))) {
            byte[] array = new byte[2 * Task.BATCH];
            Arrays.fill(array, (byte) 1);
            byte[] expected = array.clone();
            Arrays.fill(expected, 0, Task.BATCH, (byte) 0);
            batch.accept(new ArrayWalk(array, Task.BATCH));
            assertArrayEquals(expected, array);
        }
    }
}
