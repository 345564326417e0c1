package org.sieveatlas.cli.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sieveatlas.cli.Outcome;

class NumberStreamTest {
    private static final String CLEAN = "12: 2 2 3\n97: 97\n1234: 2 617\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "12\n97\n1234\n",
                "12\n97\n1234",
                "12\r\n97\r\n1234\r\n",
                "12\r97\r1234\r",
                "12\r\r\n97\r\r\n1234\r\n",
                "\n\n  12 \n\n\t97\t\n1234\n\n",
                "12 97 1234",
                "12, 97, 1234",
                "12,97,1234",
                "12;97;1234",
                "\"12\",\"97\",,\"1,234\"",
                "12,,\n,,\n97,,\n1234,,",
                "\"12\"\n\"97\"\n\"\"\n\"1,234\"",
                "=\"12\"\n=\"97\";\"1 234\"",
                "12\u00a0\n\u202f97\n1\u202f234",
                "12.0\n97.00\n1.234E+03",
                "\ufeff12\n\ufeff97\n1234",
                "012\n+97\n1_234",
                "0xc\u20282^7-31\u00851234"
            })
    void aFileAsPeopleSaveItReadsLikeACleanOne(String text) {
        assertEquals(CLEAN, factor(text).output());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aByteOrderMarkGivesTheEncoding(String encoding) {
        byte[] bytes = "\ufeff12\r\n97\r\n1234\r\n".getBytes(Charset.forName(encoding));
        assertEquals(CLEAN, Outcome.fed(bytes, "factor -").output());
        assertEquals(
                "",
                Outcome.fed("\ufeff".getBytes(Charset.forName(encoding)), "factor")
                        .output());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aWideEncodingWithoutAMarkGetsNoAnswer(String encoding) {
        for (String text : List.of("7", "12\r\n97\r\n", "\n1 2", "1,12\n2,97\n")) {
            for (String command : List.of("factor", "factor --column 1", "factor --column n")) {
                Outcome.fed(text.getBytes(Charset.forName(encoding)), command).assertRefused("not UTF-8");
            }
        }
    }

    @Test
    void bytesThatCannotBeDecodedAreNamedAsSuch() {
        Outcome outcome = Outcome.fed("12\n1\u00a0234\n97\n1234".getBytes(ISO_8859_1), "factor");
        assertEquals(CLEAN, outcome.out());
        outcome.assertFailed(2, "line 2: the input is not UTF-8.*line 2: .* is not a number");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Number              | 'Number' is not a number
            "Order no"          | 'Order no' is not a number
            1\u200b2            | '1<U.200B>2' is not a number
            -5                  | negative
            9223372036854775808 | past the limit
            101,103,107         | '101,103,107' may be one number or several
            1,000               | one number or several
            12,50               | one number or several
            12,34,567           | one number or several
            1,234,567.00        | one number or several
            1 000 000           | '1 000 000' may be one number or several
            1.234               | may mean 1.234 or 1234
            1.23457E+11         | lost digits
            1,23457E+11         | lost digits
            "1.23457E11"        | lost digits
            1E+15               | lost digits
            2024-01-05          | may be a date
            12/3                | may be a date
            (12)                | negative amount
            12345-6789          | a range, a code
            555-1234            | a range, a code
            +4420-794-60        | a range, a code
            120000/12           | a range, a code
            1_000-5             | a range, a code
            "2^5-1"             | no arithmetic
            "101 103"           | one number or several
            "1,500";            | may mean 1.500 or 1500
            "5;7"               | is not a number
            "5 7                | is not a number
            1 000.00            | '1 000.00' may be one number or several
            1,234E+03           | one number or several
            12.3457E+10         | lost digits
            9999999999999999999 | past the limit
            """)
    void aBadItemIsNamedWithItsLineAndTheRestAreAnswered(String item, String complaint) {
        Outcome outcome = factor("12\r\n\r\n" + item + "\r\n97\r\n1234\r\n");
        assertEquals(CLEAN, outcome.out());
        outcome.assertFailed(
                2, "\\Asieve: line 3: [^\n]*" + complaint + "[^\n]*\nsieve: 1 item of the input got no answer.*\n\\z");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,12\n2,97", "id\tn\n1\t12", "id;n\n1;12", "\"id\",\"n\"", "1,\"12\"\n2,\"97\""})
    void aRefusedTableNamesTheFlag(String table) {
        factor(table).assertFailed(2, "got no answer[^\n]*--column");
    }

    @ParameterizedTest
    @ValueSource(strings = {",,\n", ";", "\"\"\n"})
    void inputThatIsNotBlankMustHaveANumber(String text) {
        factor(text).assertRefused("no number was found");
    }

    @Test
    void shortNumbersASpaceApartAreSeveralAsForGnuFactor() {
        assertEquals(
                "101: 101\n103: 103\n1:\n234: 2 3 3 13\n",
                factor("101 103\n1 234").output());
    }

    @Test
    void theAnswersDoNotDependOnWhereTheInputIsCutIntoPieces() {
        String text = "12\r\n1 000\r\n\r\n97\t1234 x\r\n";
        Outcome whole = factor(text);
        assertEquals(CLEAN, whole.out());
        whole.assertFailed(2, "line 2: '1 000'.*line 4: 'x'");
        for (int cut = 1; cut < text.length(); cut++) {
            TypedInput typist = new TypedInput(text.substring(0, cut), text.substring(cut));
            String err = Outcome.between(typist, typist.out, "factor", Outcome.HEAP, Outcome.NO_TERMINAL)
                    .err();
            assertEquals(whole, new Outcome(2, typist.out.toString(UTF_8), err));
        }
    }

    @Test
    void aLongRowOfQuotedCellsIsAList() {
        assertEquals(
                "1:\n12: 2 2 3\n".repeat(500),
                factor("\"1\",\"12\",".repeat(500)).output());
    }

    @Test
    void noNumberIsLostBehindALongRunOfCommasOrPadding() {
        assertEquals(CLEAN, factor("12" + ",".repeat(1000) + "97,,1234").output());
        factor("12" + "\u00a0".repeat(1000) + "97").assertRefused("too long");
    }

    @Test
    void noInputIsNoError() {
        assertEquals("", factor("").output());
        assertEquals("", factor(" \r\n\n").output());
        assertEquals("7: 7\n", factor("7").output());
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", " ", ",", ", ", "\t"})
    void aLongListIsReadWhateverSeparatesIt(String separator) {
        String list =
                IntStream.rangeClosed(0, 10_000).mapToObj(Integer::toString).collect(Collectors.joining(separator));
        assertEquals(Outcome.of("factor --range 0 10000").output(), factor(list).output());
    }

    @Test
    void anItemPastTheLengthLimitIsRefusedOnce() {
        assertEquals("7: 7\n", factor("0".repeat(199) + "7").output());
        Outcome outcome = factor("12 " + "0".repeat(200) + "7 97\n" + "9".repeat(100_000) + "\n1234");
        assertEquals(CLEAN, outcome.out());
        outcome.assertFailed(2, "line 1: '0{60}\\.\\.\\.' is too long: the limit is 200.*line 2: '9{60}.*2 items");
    }

    @Test
    void eachLineIsAnsweredBeforeTheNextIsAwaited() {
        TypedInput typist = new TypedInput("7\n", "91\r\n", "1\n");
        Outcome.between(typist, typist.out, "is-prime", Outcome.HEAP, Outcome.NO_TERMINAL)
                .output();
        assertEquals(
                List.of("", "7: prime\n", "7: prime\n91: composite\n", "7: prime\n91: composite\n1: neither\n"),
                typist.seenAtEachWait);
    }

    @Test
    void aChosenSievesTableGrowsWithTheInput() {
        Outcome outcome = Outcome.fed("12\n1e12\n97\n1234".getBytes(UTF_8), "factor --sieve pritchard-linear");
        assertEquals(CLEAN, outcome.out());
        outcome.assertFailed(2, "line 2: 1000000000000 is past the limit of pritchard-linear");
    }

    private static Outcome factor(String text) {
        return Outcome.fed(text.getBytes(UTF_8), "factor");
    }
}
