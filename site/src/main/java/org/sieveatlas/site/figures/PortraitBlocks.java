package org.sieveatlas.site.figures;

import java.util.List;
import org.jsoup.nodes.Element;
import org.sieveatlas.api.Catalog;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.site.Page;
import org.sieveatlas.site.Site;

/** {@code portrait} and {@code portraits}, and the portrait that each sieve's page gets without asking. */
final class PortraitBlocks {
    private static final String PORTRAITS = "portraits.html";

    private PortraitBlocks() {}

    static void install(Site site) {
        Catalog catalog = site.catalog();
        site.addBareBlock("portrait", page -> portrait(page, page.ownSieve()));
        site.addBlock("portraits", (page, target, ids) -> {
            if (!target.isEmpty()) {
                throw new IllegalArgumentException("write portraits::[] or portraits::[ID,ID]");
            }
            List<Sieve> sieves = ids.isEmpty()
                    ? catalog.sieves()
                    : ids.stream().map(catalog::get).toList();
            return portraits(page, sieves);
        });
        site.addDecorator((page, article) -> {
            if (page.sieve().isPresent() && article.selectFirst("#portrait") == null) {
                place(portrait(page, page.sieve().get()), article);
            }
        });
    }

    /** Ends the section on measurements with the figure. Without one, the figure ends the lesson's own text. */
    static void place(Element figure, Element article) {
        Element section = article.selectFirst("h2:matches(^Measurements) + .sectionbody");
        Element closing = article.selectFirst(".sect1:has(> h2:matches(^(Exercises|What to remember|References)))");
        if (section != null) {
            section.appendChild(figure);
        } else if (closing != null) {
            closing.before(figure);
        } else {
            article.appendChild(figure);
        }
    }

    private static Element portrait(Page page, Sieve sieve) {
        Portrait portrait = new Portrait(sieve);
        Element figure =
                new Element("figure").addClass("drawing").addClass("portrait").id("portrait");
        if (portrait.isBlank()) {
            return figure.appendChild(new Element("figcaption")
                    .text("This sieve does not report the numbers that it touches, so it has no portrait."));
        }
        Element caption = figure.appendChild(portrait.plot(560, 220)).appendElement("figcaption");
        caption.appendText(sieve.description().title() + ": its ")
                .appendElement("a")
                .attr("href", page.href(PORTRAITS))
                .text("portrait");
        caption.appendText(". " + portrait.explanation());
        return figure;
    }

    private static Element portraits(Page page, List<Sieve> sieves) {
        Element figure = new Element("figure").addClass("drawing");
        Element tiles = figure.appendElement("div").addClass("portraits");
        for (Sieve sieve : sieves) {
            Element tile = tiles.appendElement("div");
            tile.appendChild(page.linkTo(sieve.description()));
            Portrait portrait = new Portrait(sieve);
            tile.appendChild(
                    portrait.isBlank() ? new Element("p").text("It reports no numbers.") : portrait.plot(170, 120));
        }
        return figure;
    }
}
