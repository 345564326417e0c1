package org.sieveatlas.site.figures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.Timeout.ThreadMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sieveatlas.api.Catalog;

/** Checks what the figures show against small cases that can be worked on paper. */
class FigureBlocksTest {
    private static final Catalog CATALOG = Catalog.load();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            grid::euler[30, round=3]                                        | .product text   | 9 15 21 27
            grid::euler[12, round=3, show=after]                            | .gone text      | 4 6 8 10 12
            grid::eratosthenes-classic[20, round=3, show=after]             | .crossed text   | 9 15
            grid::eratosthenes-classic[20, round=3, show=after]             | .repeated text  | 12 18
            grid::eratosthenes-odd[20]                                      | .prime text     | 2 3 5 7 11 13 17 19
            grid::eratosthenes-odd[10]                                      | .absent text    | 1 4 6 8 10
            grid::pritchard-wheel[30, round=5, show=after]                  | .changed text   | 7 11 13 17 19 23 29
            grid::atkin[20, phase=1, show=after]                            | .changed text   | 13 17
            products::eratosthenes-classic[25]                              | .dashed text    | 12 18 24
            list::gries-misra-lazy[20, round=2, show=after]                 | .crossed text   | 12 14 16 18 20
            array::pritchard-linear[30, name=lp, round=5, show=after]       | .changed text   | 5 2 3 5
            segments::eratosthenes-segmented[64, segment=3]                 | .product text   | 0 2 1 15
            roll::pritchard-wheel[210, round=7]                             | .crossed text   | 49 77 91 119 133 161 203
            flags::eratosthenes-byte[27, from=3]                            | .crossed text   | 9 15 21 25 27
            lattice::atkin[100, curve=91]                                   | .open text      | 91 91
            lattice::atkin-segmented[100, from=60]                          | .prime text     | 97 61 73 89 67 79 71 83
            heap::eratosthenes-heap[60, round=25, show=after]               | .changed text   | 30
            """)
    void marksTheRightNumbers(String block, String selector, String expected) {
        Element figure = figure(block);
        figure.select(".when-narrow").remove();
        assertEquals(expected, figure.select(".panels " + selector).text());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            grid::euler[10, round=3, show=after]                            | The numbers left from 1 to 10: 2, 3, 5, 7. Just crossed: 9.
            tests::turner[7]                                                | The tests of each number: 2 has 0, 3 has 1, 4 has 1, 5 has 2, 6 has 1, 7 has 3.
            cofactor-tree::mairson[30, root=3]                              | Under 3: 6, 9. Under 6: 12. Under 12: 24. Under 9: 18, 27.
            arcs::eratosthenes-classic[16, p=3]                             | p = 3: 9, 9 to 12, 12 to 15.
            arcs::gries-misra-doubly[12, join=cofactor, p=2, lanes=q]       | q = 2: 2 to 4, 4 to 8. q = 3: 3 to 6, 6 to 12. q = 5: 5 to 10.
            arcs::bengelloun[50, join=round, f=7, lanes=f]                  | f = 7: 14, 14 to 21, 21 to 35, 35 to 49.
            list::mairson[16, cross=9, show=after]                          | The links pass through 2, 3, 5, 7, 11, 13, 15.
            list::pritchard-wheel[30, round=5, show=after]                  | The links pass through 1, 7, 11, 13, 17, 19, 23, 29.
            stacks::mairson[30, cross=9]                                    | buffer[0] holds 9, 15, 21, 27.
            stacks::eratosthenes-rolling[20, round=12, show=after]          | ring[2] holds 2. ring[3] holds 3.
            bands::pritchard-wheel-bitmap[2310, round=11]                   | The cofactors 23–209 give the products 253–2299. The cofactors 11–19 give the products 121–209.
            """)
    void saysInWordsWhatItShows(String block, String expected) {
        assertEquals(expected, figure(block).expectFirst("[role=img]").attr("aria-label"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            grid::no-such-sieve[30]               | no sieve has the id 'no-such-sieve'
            grid::eratosthenes-tuned[30]          | eratosthenes-tuned does not report its steps
            grid::euler[]                         | the first argument is '', and must be a number from 4 to
            grid::euler[1000]                     | would have 1000 numbers, and 240 fit
            grid::euler[30, 3]                    | '3' is no option: write NAME=VALUE
            grid::euler[30, rond=3]               | no option 'rond'; it has columns, cross,
            grid::euler[30, round=3, round=5]     | round is given twice
            grid::euler[30, round=4]              | euler, run to 30, reports no round 4
            grid::euler[30, cross=7]              | reports no crossing of 7
            grid::euler[30, round=3, show=all]    | show is 'all', and must be one of both, after
            grid::euler[30, from=9, to=8]         | nothing to draw from 9 to 8
            flags::eratosthenes-odd[30, to=40]    | to is '40', and must be a number from 0 to 30
            array::euler[30, name=lp]             | reports no array called 'lp'; it has a
            list::euler[30]                       | reports no link
            segments::euler[30]                   | reports no segment 1; it has 0
            arcs::euler[30, p=7]                  | reports no crossing that these options choose
            roll::euler[30, round=3]              | reports no roll in the round of 3
            bands::euler[30]                      | name the round to draw
            """)
    void namesTheFaultInBadArguments(String block, String expected) {
        String message = assertThrows(IllegalArgumentException.class, () -> figure(block))
                .getMessage();
        assertTrue(message.contains(expected), message);
    }

    @Test
    void aNumberRemovedWithoutACrossingIsNotCalledCrossed() {
        String text = SquareDifferences.figure("grid", "35", "phase=1").text();
        assertTrue(text.contains("removed"), text);
        assertFalse(text.contains("crossed"), text);
    }

    @Test
    @Timeout(value = 30, threadMode = ThreadMode.SEPARATE_THREAD)
    void drawsAFormWhoseCurvesNeverMeetTheDiagonal() {
        Element figure = SquareDifferences.figure("lattice", "25");
        assertEquals("9 15 21 25", figure.select(".panels .open text").text());
    }

    @Test
    void fitsAPhoneByWrappingAndLosesNoEntry() {
        Element figure = figure("array::pritchard-linear[30, name=lp]");
        Element narrow = figure.expectFirst(".when-narrow");
        assertTrue(Double.parseDouble(narrow.attr("width")) <= 358, narrow.attr("width"));
        assertEquals(29, narrow.select(".open").size());
        assertEquals(
                figure.select(".when-wide .open").text(), narrow.select(".open").text());
    }

    @Test
    void takesItsCaptionFromTheTitleAndNeedsOne() {
        Element article = new Element("article");
        Element block = article.appendElement("div").addClass("generated").appendChild(figure("grid::euler[6]"));
        assertThrows(IllegalArgumentException.class, () -> FigureBlocks.moveCaptions(article));
        block.prepend("<div class='title'>Two <em>rows</em>.</div>");
        FigureBlocks.moveCaptions(article);
        assertEquals("Two <em>rows</em>.", article.select("figure > figcaption").html());
    }

    private static Element figure(String block) {
        String[] parts = block.split("::|\\[|]", -1);
        return FigureBlocks.figure(CATALOG, parts[0], parts[1], List.of(parts[2].split(", ")));
    }
}
