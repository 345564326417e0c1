package org.sieveatlas.eratosthenes.library.counting;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.Method;
import org.junit.jupiter.api.Test;
import org.sieveatlas.eratosthenes.ClassicEratosthenes;
import org.sieveatlas.testkit.EditedSieve;

/** Plants the mistakes that the lesson on counting describes, and checks where each first shows. */
class CountingMistakesTest {
    /** Returns the least n that the edited counter gets wrong, or -1 if there is none up to 100. */
    private static int firstFault(Class<?> counter, String... edits) throws ReflectiveOperationException {
        // Any sieve of this module will do: only its class loader, which holds the edited counter, is used.
        ClassLoader edited = EditedSieve.of(ClassicEratosthenes.class, counter, edits)
                .getClass()
                .getClassLoader();
        Method count = edited.loadClass(counter.getName()).getMethod("count", long.class);
        int[] pi = KnownCounts.upTo(100);
        for (int n = 0; n < pi.length; n++) {
            if ((long) count.invoke(null, n) != pi[n]) {
                return n;
            }
        }
        return -1;
    }

    @Test
    void updatingUpwards() throws ReflectiveOperationException {
        String downwards = "for (int i = 0; i < values.length && values[i] >= p * p; i++)";
        String upwards = "for (int i = values.length - 1; i >= 0; i--) if (values[i] >= p * p)";
        assertEquals(8, firstFault(CountTable.class, downwards, upwards));
    }

    @Test
    void givingEveryNumberARound() throws ReflectiveOperationException {
        assertEquals(20, firstFault(CountTable.class, "table.survivors(p) > table.survivors(p - 1)", "true"));
    }

    @Test
    void forgettingOne() throws ReflectiveOperationException {
        assertEquals(1, firstFault(Legendre.class, "+ a - 1;", "+ a;"));
    }
}
