package org.sieveatlas.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class CatalogTest {
    private final Sieve second = named("b");
    private final Sieve first = named("a");
    private final Catalog catalog = Catalog.of(List.of(second, first));

    private static Sieve named(String id) {
        return new TrialDivision() {
            @Override
            public Description description() {
                return described(id).build();
            }
        };
    }

    @Test
    void loadsTheServiceFile() {
        assertInstanceOf(TrialDivision.class, Catalog.load().get("trial-division"));
        assertEquals(
                List.of(), Catalog.load(ClassLoader.getPlatformClassLoader()).sieves());
    }

    @Test
    void keepsTheOrderGivenAndIgnoresCase() {
        assertEquals(List.of(second, first), catalog.sieves());
        assertSame(first, catalog.get("A"));
        assertEquals(Optional.empty(), catalog.find("c"));
    }

    @Test
    void anUnknownIdGetsTheKnownOnes() {
        assertEquals(
                "no sieve has the id 'c'; the ids are b, a",
                assertThrows(IllegalArgumentException.class, () -> catalog.get("c"))
                        .getMessage());
    }

    @Test
    void twoSievesCannotShareAnId() {
        assertTrue(assertThrows(IllegalArgumentException.class, () -> Catalog.of(List.of(first, named("a"))))
                .getMessage()
                .startsWith("two sieves have the id a"));
    }
}
