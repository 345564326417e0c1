package org.sieveatlas.cli.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sieveatlas.cli.Outcome;

/** In the tables of these tests, a slash stands for a line feed. */
class ColumnStreamTest {
    private static final String CLEAN = "12: 2 2 3\n1234: 2 617\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,n/1,12/2,1234/",
                "id;N\r/1;12\r/2;1 234\r/",
                "id\tn\r1\t12\r2\t1\u202f234",
                "id,n\u20281,12\u00852,1234",
                "\ufeff\"id\",\"n\"/\"1\",\"12\"/\"2\",\"1,234\"",
                " id , n / 1 , \" 12 \" /2,\u00a01234",
                "//id,n//1,12/ /2,1234//",
                "sep=,/a;b,n/1;5,12/2;5,1234",
                "sep=|/id|n/1|12/2|1234",
                "price, net;n/1,5;12/2,5;1234",
                "\"a;b\",n/\"c\td\",12/e;f,1234",
                "\"an/id\";n/\"a \"\"b\"\", c/3,5\";12/5\" disk;1234",
                "id,n,note/1,12/2,1234,",
                ",n/0,12/1,1234",
                "name,n/n,12/b,1234",
                "id,n/1,12.0/2,1.234E+03",
                "id,n/1,=\"12\"/2,\"=\"\"1234\"\"\""
            })
    void aTableAsPeopleSaveItReadsLikeACleanOne(String table) {
        assertEquals(CLEAN, factor(table, "n").output());
        Outcome byPosition = factor(table, "2");
        assertEquals(CLEAN, byPosition.out());
        byPosition.assertFailed(0, "\\Asieve: line \\d: skipped, as column 2 has no number: '[nN]'\n\\z");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1        |       | 12/"1,234"
            2        |       | 1,12/2,1234
            1        |       | 12,1/1234,2
            2        |       | Ann, 12/Bo, 1234
            1        |       | sep=,/12,100/1234,200
            2024     |       | id,2023,2024/1,5,12/2,7,1234
            GRÖSSE   |       | id,Größe/1,12/2,1234
            order no |       | id,"Order/no"/1,12/2,1234
            1        | 1     | n/12/1234
            2        | 1     | Anna,#VALUE!/Bob,12/Cy,1234
            2        | 1     | Al,/Ann,12/Bo,1234
            2        | 1     | Orders/1;12/2;1 234
            3        | 1     | n,n,n/1,2,12/3,4,1234
            2        | 1     | id,n,2/1,12,a/2,1234,b
            2        | 1 2   | id,n,m/1,none,3/1,12,100/2,1234,200
            1        | 1 3   | Orders//n,id/12,1/1234,2
            2        | 1 2 3 | Made,2024-01-05/,/id,n/1,12/2,1234
            n        | 1     | Orders, 2024/id;n/1;12/2;1234
            n        | 1     | Orders; all/id,n/1,12/2,1234
            n        | 1 2   | 1,97/,/id,n/1,12/2,1234
            n        | 3     | id,n/1,12/,/2,1234
            n        | 3     | n/12//1234
            n        |       | id,n/1,12/Total,1234
            """)
    void theColumnIsFoundAndEachRowThatIsSkippedGetsANote(String column, String skipped, String table) {
        Outcome outcome = factor(table, column);
        assertEquals(CLEAN, outcome.out());
        assertEquals(0, outcome.status());
        String notedLines = outcome.err().replaceAll("sieve: line (\\d+): skipped, .*\n", "$1 ");
        assertEquals(skipped == null ? "" : skipped, notedLines.strip());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            n | id,n/1,101 103         | '101 103' may be one number or several
            n | n/101 103              | '101 103' may be one number or several
            2 | 1\t101 103             | '101 103' may be one number or several
            2 | 1;1,500                | may mean 1.500 or 1500
            2 | 1;"1,500"              | may mean 1.500 or 1500
            2 | 1\t1,500               | may mean 1.500 or 1500
            2 | 1;101,103,107          | one number or several
            2 | 1,"1,234E+03"          | may mean 1.234E.03 or 1234000
            n | n/1,234/1,5            | line 2: the row has 2 cells.*line 3: the row has 2 cells
            1 | n/1,234/1,5            | '1,234' may have a comma within.*'1,5' may have a comma within
            1 | 1,234/5,678            | '1,234' may have a comma within a number: add a header, or .* sep=,
            2 | Ann,1,234/Bo,5,678.00  | 'Ann,1,234' may have a comma within
            2 | id,n/1,200,12          | may have a comma within
            """)
    void whatCouldBeTwoNumbersOrTwoValuesIsRefused(String column, String table, String message) {
        factor(table, column).assertRefused(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"90210-1234", "2024-01-05", "12:30", "2^5", "3*4", "4+4", "(12)", "1<<4", "0x1e+5", "1e3-1"})
    void aCellHoldsNoArithmetic(String cell) {
        factor("n/" + cell, "n").assertRefused("line 2: .* is not a number");
    }

    @Test
    void rowsBetweenTwoStrayQuotesGetANote() {
        Outcome outcome = factor("n,note/12,\"/97,\"/1234,x", "n");
        assertEquals(CLEAN, outcome.out());
        outcome.assertFailed(0, "line 2: a quoted cell runs on");
    }

    @ParameterizedTest
    @ValueSource(strings = {"name;n\nJürg;12\nZoë;1234", "name;n\nAnn\0;12\nBo\0;1234"})
    void undecodableBytesInAnotherColumnCostOnlyOneNote(String table) {
        Outcome outcome = Outcome.fed(table.getBytes(ISO_8859_1), "factor --column n");
        assertEquals(CLEAN, outcome.out());
        outcome.assertFailed(0, "\\Asieve: line 2: the input is not UTF-8[^\n]*\n\\z");
    }

    @Test
    void aRepeatedHeaderDoesNotHideTheBadRowsAboveIt() {
        Outcome outcome = factor("name,n/Al,oops/name,n/Ann,12/Bo,1234", "n");
        assertEquals(CLEAN, outcome.out());
        outcome.assertFailed(2, "line 2: 'oops'.*line 3: 'n'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aByteOrderMarkGivesTheEncoding(String encoding) {
        byte[] bytes = "\ufeffn\tid\r\n97\t1\r\n".getBytes(Charset.forName(encoding));
        assertEquals("97: prime\n", Outcome.fed(bytes, "is-prime - --column=N").output());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            7,oops        | 'oops' is not a number
            7,            | the cell in column 2 is empty
            7             | cell in column 2 is empty or missing
            7,1,234       | the row has 3 cells, and line . has 2
            7,"12         | a quote that is not closed
            7,"12"3       | a quote that is not closed at the end of its cell
            7,"12,5"      | neither a whole number nor digit groups
            7,",5"        | ',5' is not a number
            7,1.234       | ambiguous
            7,1.23457E+11 | lost digits
            7,2024-01-05  | no arithmetic, date
            Ann,-5        | negative
            7,a\033[2J    | 'a<U.001B>.2J'
            """)
    void aBadRowIsNamedWhereverItIsAndTheRestAreAnswered(String row, String cause) {
        assertOneBad("id,n/1,12/" + row + "/2,\"1234\"", "n", 3, cause);
        assertOneBad("id,n/" + row + "/1,12/2,1234", "n", 2, cause);
        assertOneBad("id,n/1,12/" + row + "/2,1234", "2", 3, cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            n | 2 | 4 cells      | id,n,note/7,1,234,/1,12,a/2,1234,b
            n | 2 | line 1 has 2 | id,n,,/7,1,234,/1,12,,/2,1234,,
            1 | 2 | '12,50'      | n/12,50/12/1234
            1 | 3 | 2 cells      | n/12/2,5/1234
            2 | 2 | two kinds    | id,n,note/1,97,a;7/2,12,b/3,1234,c
            2 | 1 | negative     | Al,-5/Ann,12/Bo,1234
            2 | 1 | not closed   | Al,"5/Ann,12/Bo,1234
            2 | 1 | a comma      | 7,1,234/1,12/2,1234
            1 | 2 | 1 cell       | 12,5/97/1234,5
            n | 2 | 'x'          | id,n/n,x/1,12/2,1234
            2 | 2 | 'oops'       | Ann,12,/Al,oops,late/Bo,1234,
            n | 4 | 'x'          | id,n/"a/b",12/c,x/d,1234
            """)
    void aBadRowIsNotTakenForAnythingElse(String column, int line, String cause, String table) {
        assertOneBad(table, column, line, cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            total | Orders/id;n/1;12  | no column 'total'.*Line 2, split at ';', has 2 cells: 1 'id', 2 'n'
            3     | id,n/1,12/3,5/4,7 | no number was found in column 3.Line 4, split at ',', has 2 cells
            2     | Orders/id,n       | no number was found in column 2
            1     | ,/,               | no number was found
            n     | id,n/,            | no number was found
            n     | id,"n/1,12        | line 1: the row has a quote that is not closed.*no column 'n'
            n     | n,id,N/1,2,3      | 2 columns named 'n'.*--column 1 or --column 3
            n     | 番号,€/1,12       | 1 '番号', 2 '€'
            0     | 12                | the first column is 1
            -1    | 12                | the first column is 1
            ''    | 12                | takes a name or a number
            """)
    void aColumnThatIsMissingOrInDoubtIsRefused(String column, String table, String message) {
        factor(table, column).assertRefused(message);
    }

    @Test
    void aLargeNumberIsAPositionInATableThatWide() {
        String cells = "1200,".repeat(1199);
        assertEquals(CLEAN, factor(cells + "12/" + cells + "1234", "1200").output());
    }

    @Test
    void aRowMayHaveAsManyCellsAsFitItsLimit() {
        assertEquals("12: 2 2 3\n", factor(",".repeat(99_998) + "12", "99999").output());
    }

    @Test
    void theFlagGoesWithNoOtherSourceOfNumbers() {
        Outcome.of("is-prime 12 --column n").assertRefused("cannot go with '12'");
        Outcome.of("factor --range 1 5 --column n").assertRefused("cannot go with --range");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "/ /"})
    void noDataIsNoError(String table) {
        assertEquals("", factor(table, "n").output());
        assertEquals("", factor(table, "2").output());
    }

    @Test
    void aNamedHeaderAloneIsNoError() {
        assertEquals("", factor("id,n/", "n").output());
    }

    @Test
    void whatIsTooLongCostsOnlyItsOwnRow() {
        assertEquals(
                CLEAN, factor("id,n/" + "x".repeat(99_997) + ",12/2,1234", "n").output());
        assertOneBad("id,n/1,12/" + "x".repeat(99_998) + ",12/2,1234", "n", 3, "the row is too long");
        assertOneBad("id,n/" + "7".repeat(1_000_000) + "/1,12/2,1234", "2", 2, "the row is too long");
        assertOneBad("id,n/1,12/7," + "1-".repeat(40_000) + "1/2,1234", "n", 3, "the limit is 200");
        Outcome outcome = factor("id,n/7,\"5/" + "1,12/2,1234/".repeat(20_000), "n");
        assertEquals(CLEAN.repeat(20_000), outcome.out());
        outcome.assertFailed(2, "line 2: .* not closed.*1 item");
    }

    @ParameterizedTest
    @CsvSource({"'1,12/', n", "'1,12/', 2024", "'a,b/', n", "'\"a/', n"})
    void aMissingNameEndsEndlessInput(String repeated, String column) {
        InputStream endless = new InputStream() {
            private int count;

            @Override
            public int read() {
                assertTrue(count < 1_000_000, "the search goes on");
                return repeated.replace('/', '\n').charAt(count++ % repeated.length());
            }

            @Override
            public int read(byte[] buffer, int offset, int length) {
                buffer[offset] = (byte) read();
                return 1;
            }
        };
        run(endless, OutputStream.nullOutputStream(), column).assertFailed(2, "the table has no column");
    }

    @ParameterizedTest
    @CsvSource({"'id,n/1,7/', n", "'id,n/1,7/', 2"})
    void eachRowIsAnsweredBeforeTheNextIsAwaited(String beginning, String column) {
        TypedInput typist = new TypedInput(beginning.replace('/', '\n'), "2,\"9\"\r");
        assertEquals(0, run(typist, typist.out, column).status());
        assertEquals(List.of("", "7: 7\n", "7: 7\n9: 3 3\n"), typist.seenAtEachWait);
    }

    @Property(tries = 500, seed = "1")
    void anyTextIsAnsweredOrRefused(@ForAll("texts") String text, @ForAll("columns") String column) {
        Outcome outcome = factor(text, column);
        assertTrue(
                outcome.status() == 0
                        || (outcome.status() == 2 && !outcome.err().isEmpty()),
                outcome.err());
        boolean isEmpty = text.replace('/', ' ').isBlank() || text.contains("sep=");
        boolean byName = column.equals("n") || column.length() > 3;
        assertTrue(outcome.status() == 2 || !outcome.out().isEmpty() || isEmpty || byName, "nothing was answered");
        assertTrue(outcome.err().chars().allMatch(c -> c == '\n' || c >= ' '), outcome.err());
    }

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.of("n", "a", "1", "234", ",", ", ", ";", "\t", "\"", "/", "/", "\r", "\033", "sep=")
                .list()
                .ofMaxSize(20)
                .map(pieces -> String.join("", pieces));
    }

    @Provide
    Arbitrary<String> columns() {
        return Arbitraries.of("n", "1", "2", "234", "99999999999");
    }

    private static void assertOneBad(String table, String column, int line, String cause) {
        Outcome outcome = factor(table, column);
        assertEquals(CLEAN, outcome.out(), outcome.err());
        outcome.assertFailed(
                2,
                "\\A(sieve: line 1: skipped[^\n]*\n)?sieve: line " + line + ": [^\n]*" + cause
                        + "[^\n]*\nsieve: 1 item [^\n]*\n\\z");
    }

    private static Outcome factor(String table, String column) {
        return Outcome.fed(table.replace('/', '\n').getBytes(UTF_8), "factor --column '" + column + "'");
    }

    private static Outcome run(InputStream in, OutputStream out, String column) {
        return Outcome.between(in, out, "factor --column " + column, Outcome.HEAP, Outcome.NO_TERMINAL);
    }
}
