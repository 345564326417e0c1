package org.sieveatlas.site.book;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManuscriptTest {
    @Test
    void linksStayInsideTheBookAndSolutionsMoveToTheBack(@TempDir Path site) throws IOException {
        Files.createDirectory(site.resolve("sieves"));
        Files.writeString(site.resolve("first.html"), """
                <article><h1>First</h1><h2 id="lemma">Lemma</h2>
                <div class="exercise"><div class="title">Exercise 1</div>Why?</div>
                <details><summary class="title">Solution</summary>Because.</details></article>""");
        Files.writeString(site.resolve("sieves/second.html"), """
                <article><h1>Second</h1><p id="lemma"><a href="../first.html#lemma">earlier</a>,
                <a href="#lemma">here</a>, <a href="trip.html">a side trip</a>,
                <a href="second.html?n=30#lemma">a step</a>,
                <a href="../labs/solutions/A.java">the file</a></p></article>""");

        Document book = Jsoup.parse(new Manuscript(site, List.of("first.html", "sieves/second.html"), List.of())
                .html(Map.of("first", 2, "sieves-second", 5, "solutions", 8, "first-exercise-0-solution", 9)));

        assertEquals(
                List.of("1. First2", "2. Second5", "Solutions8"),
                book.select(".book-contents li > a").eachText());
        assertEquals(
                List.of("#first--lemma", "#sieves-second--lemma"),
                book.select("#sieves-second a").eachAttr("href"));
        assertEquals(
                "earlier, here, a side trip, a step, the file (on the site, labs/solutions/A.java)",
                book.select("#sieves-second p").text());
        assertEquals("solution on page 9", book.select(".exercise a").text());
        assertEquals("Because.", book.expectFirst("#solutions .solution").ownText());
    }
}
