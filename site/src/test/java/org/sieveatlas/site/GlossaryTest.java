package org.sieveatlas.site;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sieveatlas.api.Catalog;

class GlossaryTest {
    @Test
    void onlyTheFirstUseOfATermInProseIsLinked(@TempDir Path root) throws IOException {
        Site site = new Site(root, root.resolve("out"), Catalog.of(List.of()), List.of());
        Files.writeString(
                Files.createDirectories(root.resolve("course/pages")).resolve("glossary.adoc"),
                "[[cache]]cache::\nA memory.\n\n[[cache-line]]cache line::\nA block.\n");
        new Glossary().install(site);
        Element article =
                new Element("article").html("<p><code>cache</code> cached. Cache lines fill caches, or a cache.</p>");
        site.decorators().get(0).accept(Pages.at("sieves/a.html"), article);
        assertEquals(List.of("Cache lines", "caches"), article.select("a").eachText());
        assertEquals("../glossary.html#cache-line", article.select("a").attr("href"));
        assertEquals("cache cached. Cache lines fill caches, or a cache.", article.text());
    }
}
