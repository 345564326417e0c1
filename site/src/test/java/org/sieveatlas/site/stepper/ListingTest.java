package org.sieveatlas.site.stepper;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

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

    @Test
    void addsAnUntaggedMethodOnlyIfItMakesAStep() {
        assertEquals(List.of("7|void g() {\n8|    probe.round(2);\n9|}"), listings("""
                import a.B;

                class Sieve {
                    void f() {}

                    static class Inner {
                        void g() {
                            probe.round(2);
                        }
                    }
                }
                """));
    }

    @Test
    void aProbeCallLeadsToTheStatementThatItReports() {
        List<Listing.Line> lines =
                Listing.in("Sieve.java", """
                        // tag::sieve[]
                        void run(int n, Probe probe) {
                            probe.phase("First");
                            for (int p : primes) {
                                // A comment is no statement.
                                probe.round(p);
                                flags[p] =
                                        true;
                                probe.candidate(
                                        p, true, "why");
                                probe.test(p, "how");
                                if (p > 2) {
                                    probe.cross(p * p, p); // stepper: before unlink
                                    count++;
                                    unlink(p * p);
                                    probe.cell("count", 0, count); // stepper: after count++
                                } else {
                                    probe.candidate(p, false, "no");
                                }
                            }
                        }
                        // end::sieve[]
                        """.lines().toList()).get(0).lines();
        assertEquals("void run(int n) {", lines.get(0).clean());
        assertEquals(
                List.of("3>4", "6>4", "9>7", "10>7", "11>12", "13>15", "16>14", "18>12", "19>12"),
                lines.stream()
                        .filter(line -> line.clean().isEmpty())
                        .map(line -> line.number() + ">" + line.work())
                        .toList());
    }

    @Test
    void aCommentWithoutThePrefixIsNoOrder() {
        assertEquals("unlink(x);", litBy("// stepper: before unlink"));
        assertEquals("count++;", litBy("// before unlink"));
    }

    @Test
    void refusesAnOrderThatItCannotFollow() {
        assertEquals(
                "no statement fits this order to the stepper: probe.cross(x, p); // stepper: after unlink",
                refusalOf("// stepper: after unlink"));
        assertEquals(
                "write 'before' or 'after', and then a part of a statement, in this order to the stepper: "
                        + "probe.cross(x, p); // stepper: unlink",
                refusalOf("// stepper: unlink"));
    }

    private static String refusalOf(String comment) {
        return assertThrows(IllegalArgumentException.class, () -> litBy(comment))
                .getMessage();
    }

    private static String litBy(String comment) {
        String source = """
                void remove(int x, int p) {
                    count++;
                    probe.cross(x, p); %s
                    unlink(x);
                }
                """.formatted(comment);
        List<Listing.Line> lines =
                Listing.in("Set.java", source.lines().toList()).get(0).lines();
        return lines.get(lines.get(2).work() - 1).text().strip();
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
