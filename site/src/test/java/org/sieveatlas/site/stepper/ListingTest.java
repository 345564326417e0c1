package org.sieveatlas.site.stepper;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class ListingTest {
    @Test
    void keepsTaggedLinesWithTheirNumbersAndWithoutMarkup() {
        assertEquals(List.of("4|void f() {\n6|    g();\n8|    h(); // why\n9|}"), listings("""
                int untagged;
                    // tag::outer[]
                    @Override
                    void f() {
                        // tag::inner[]
                        g(); // <1>
                        // end::inner[]
                        h(); // why <2>
                    }
                    // end::outer[]
                int alsoUntagged;
                """));
    }

    @Test
    void splitsBetweenMembersAndNeverInsideOne() {
        assertEquals(List.of("3|int x;", "5|void f() {\n6|    g();\n8|    h();\n9|}", "10|}"), listings("""
                // tag::type[]
                final class Set {
                    int x;

                    void f() {
                        g();

                        h();
                    }
                }
                // end::type[]
                """));
    }

    private static List<String> listings(String source) {
        return Listing.in("Set.java", source.lines().toList()).stream()
                .map(listing -> listing.lines().stream()
                        .map(line -> line.number() + "|" + line.text())
                        .toList())
                .map(lines -> String.join("\n", lines))
                .toList();
    }
}
