package org.sieveatlas.site.tree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sieveatlas.api.Catalog;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.site.FakeSieve;

class TreeTest {
    private static Sieve child(String id, String parent) {
        return new FakeSieve(FakeSieve.saying(id, id).parent(parent, "a change"));
    }

    private static String refusal(Sieve... sieves) {
        return assertThrows(IllegalArgumentException.class, () -> Node.roots(Catalog.of(List.of(sieves))))
                .getMessage();
    }

    @Test
    void refusesATreeThatWouldLoseASieve() {
        assertEquals("a names the parent b, but no sieve has that id", refusal(child("a", "b")));
        assertEquals("a is its own ancestor: change its parent(...)", refusal(child("a", "b"), child("b", "a")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            After Singleton, 1969, and Bays and Hudson, 1977 | 1969–1977
            Algorithm 3.3, 1987, on 2310 numbers             | 1987
            Eratosthenes of Cyrene, third century BC         | third century BC
            Eratosthenes, third century BC; Horsley, 1772    | third century BC–1772
            Traditional                                      | ''
            """)
    void takesTheDatesFromTheCredit(String credit, String dates) {
        assertEquals(dates, FamilyTree.dates(credit));
    }

    @ParameterizedTest
    @CsvSource({
        "mairson, PRIME",
        "gries-misra-guarded, PRIME",
        "pritchard-gpf, PRIME",
        "pritchard-linear, COFACTOR",
        "bengelloun, NEITHER"
    })
    void findsTheOuterLoopByRunningTheSieve(String id, PritchardGrid.OuterLoop loop) {
        assertEquals(loop, PritchardGrid.outerLoop(Catalog.load().get(id)));
    }

    @Test
    void everyNodeOfARandomTreeHasAColumnOfItsOwnInsideTheDrawing() {
        Random random = new Random(1978);
        for (int size = 1; size <= 40; size++) {
            List<Sieve> sieves = new ArrayList<>(List.of(new FakeSieve(FakeSieve.saying("s0", "root"))));
            while (sieves.size() < size) {
                sieves.add(child("s" + sieves.size(), "s" + random.nextInt(sieves.size())));
            }
            TreeLayout layout = new TreeLayout(Node.roots(Catalog.of(sieves)));
            assertEquals(size, layout.rows().stream().mapToInt(List::size).sum());
            for (List<Node> row : layout.rows()) {
                double previous = -1;
                for (Node node : row) {
                    assertTrue(layout.place(node) - previous > 0.999, "overlap in the tree of size " + size);
                    previous = layout.place(node);
                }
                assertTrue(previous < layout.columns() - 0.999, "overflow in the tree of size " + size);
            }
        }
    }
}
