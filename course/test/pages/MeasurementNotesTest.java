package pages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.sieveatlas.api.Catalog;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Sieve;

/** Checks the counts that lessons quote to explain their measurements, where the stored costs do not hold them. */
class MeasurementNotesTest {
    private static final Path ROOT = Path.of(System.getProperty("atlas.root"));
    private static final List<String> NUMBER_WORDS =
            List.of("zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten");
    private static final String POWER = "latexmath:\\[10\\^(\\d+)]";

    /** The largest n of the everyday tests. */
    private static final long QUICK_N = 10_000_000;

    @Test
    void theLinearSievesFirstFourPrimesMakeTheQuotedShareOfItsWrites() throws IOException {
        MatchResult quoted = sentence("pritchard-linear", "these four primes make about (\\w+) writes in (\\w+)");
        long[] smallAndAll = new long[2];
        sieve("pritchard-linear").count(1_000_000, new Probe() {
            @Override
            public void cross(long x, long p) {
                smallAndAll[0] += p <= 7 ? 1 : 0;
                smallAndAll[1]++;
            }
        });
        assertEquals(number(quoted, 1) / number(quoted, 2), (double) smallAndAll[0] / smallAndAll[1], 0.05);
    }

    @Test
    void eulerScansTheQuotedEntriesAtTheSmallerSize() throws IOException {
        MatchResult quoted = sentence("euler", "They visit about (\\d+) entries for each number at " + POWER);
        assertEquals(number(quoted, 1), eulerScansPerNumber(power(quoted, 2)), 0.5);
    }

    @Test
    @Tag("slow")
    void eulerScansTheQuotedEntriesAtTheLargerSize() throws IOException {
        MatchResult quoted = sentence("euler", "They visit .*, and about (\\d+) at " + POWER);
        assertEquals(number(quoted, 1), eulerScansPerNumber(power(quoted, 2)), 0.5);
    }

    @Test
    void theWheelInsertsTheQuotedSharesAtTheSmallerSizes() throws IOException {
        assertInsertions(quotedInsertions().headMap(QUICK_N, true));
    }

    @Test
    @Tag("slow")
    void theWheelInsertsTheQuotedSharesAtTheLargerSizes() throws IOException {
        assertInsertions(quotedInsertions().tailMap(QUICK_N, false));
    }

    @Test
    @Tag("slow")
    void aPrimeMakesTheQuotedCrossingsInASegment() throws IOException {
        MatchResult quoted = sentence(
                "pritchard-segmented", "sqrt n = 10\\^(\\d+)] numbers, so a prime makes about (\\w+) crossings");
        long root = power(quoted, 1);
        long[] visitsAndCrossings = new long[2];
        sieve("pritchard-segmented").count(root * root, new Probe() {
            @Override
            public void round(long p) {
                visitsAndCrossings[0]++;
            }

            @Override
            public void cross(long x, long p) {
                visitsAndCrossings[1]++;
            }
        });
        assertEquals(number(quoted, 2), (double) visitsAndCrossings[1] / visitsAndCrossings[0], 0.5);
    }

    /** The scan of a round either crosses or copies each entry. The first n - 1 writes only fill the array. */
    private static double eulerScansPerNumber(long n) {
        long[] entries = {1L - n};
        sieve("euler").count(n, new Probe() {
            @Override
            public void cross(long x, long p) {
                entries[0]++;
            }

            @Override
            public void cell(String array, long index, long value) {
                entries[0]++;
            }
        });
        return (double) entries[0] / n;
    }

    /** Reads the table whose first row has each n, and whose second has the share of insertions. */
    private static NavigableMap<Long, Double> quotedInsertions() throws IOException {
        MatchResult rows = sentence("pritchard-wheel", "(.*)\\Rh\\|Insertions, divided by \\S+ \\|(.*)");
        List<MatchResult> sizes =
                Pattern.compile(POWER).matcher(rows.group(1)).results().toList();
        String[] shares = rows.group(2).split("\\|", -1);
        assertEquals(sizes.size(), shares.length, rows.group());
        NavigableMap<Long, Double> table = new TreeMap<>();
        for (int i = 0; i < shares.length; i++) {
            table.put(power(sizes.get(i), 1), Double.parseDouble(shares[i]));
        }
        return table;
    }

    private static void assertInsertions(Map<Long, Double> shares) {
        assertFalse(shares.isEmpty(), "the page's table has no such sizes");
        shares.forEach((n, share) -> {
            long[] insertions = {0};
            sieve("pritchard-wheel").count(n, new Probe() {
                @Override
                public void insert(long x) {
                    insertions[0]++;
                }
            });
            assertEquals(share, (double) insertions[0] / n, 0.00051, "at n = " + n);
        });
    }

    /** Finds some words on a sieve's page. */
    private static MatchResult sentence(String id, String pattern) throws IOException {
        Path page = ROOT.resolve(sieve(id).description().family() + "/src/site/sieves/" + id + ".adoc");
        Matcher words = Pattern.compile(pattern).matcher(Files.readString(page));
        assertTrue(words.find(), page + " has no words like: " + pattern);
        return words;
    }

    private static double number(MatchResult words, int group) {
        String word = words.group(group);
        return NUMBER_WORDS.contains(word) ? NUMBER_WORDS.indexOf(word) : Double.parseDouble(word);
    }

    private static long power(MatchResult words, int exponentGroup) {
        return Math.round(Math.pow(10, number(words, exponentGroup)));
    }

    private static Sieve sieve(String id) {
        return Catalog.load().get(id);
    }
}
