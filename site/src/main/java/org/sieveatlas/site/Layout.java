package org.sieveatlas.site;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Sets an article in the template, with its title, the sidebar and the links to its neighbours. */
final class Layout {
    /** The pages that the masthead offers, as they come late in the sidebar. */
    private static final List<String> SHORTCUTS = List.of("family-tree", "race", "comparison");

    private final Contents contents;
    private final Document template;

    Layout(Contents contents) throws IOException {
        this.contents = contents;
        try (InputStream html = Layout.class.getResourceAsStream("template.html")) {
            template = Jsoup.parse(html, "UTF-8", "");
        }
        template.outputSettings().prettyPrint(false);
    }

    Document frame(Page page, Element article) {
        Document document = template.clone();
        for (String attribute : List.of("href", "src")) {
            for (Element link : document.select("[" + attribute + "]:not([href^=#])")) {
                link.attr(attribute, page.href(link.attr(attribute)));
            }
        }
        Element head = document.head();
        page.styles()
                .forEach(style ->
                        head.appendElement("link").attr("rel", "stylesheet").attr("href", page.href(style)));
        page.scripts()
                .forEach(script ->
                        head.appendElement("script").attr("defer", true).attr("src", page.href(script)));
        document.title(isHome(page) ? page.title() : page.title() + " · " + template.title());
        Element opening = article.selectFirst("p");
        document.expectFirst("meta[name=description]")
                .attr(
                        "content",
                        page.sieve()
                                .map(sieve -> sieve.description().summary())
                                .orElse(opening == null ? page.title() : opening.text()));
        document.body().attr("data-page", page.address()).attr("data-root", page.href(""));

        for (Page target : contents.pages()) {
            if (SHORTCUTS.stream().anyMatch(target::isCalled)) {
                link(document.expectFirst(".shortcuts"), page.href(target.address()))
                        .text(target.title());
            }
        }
        fillSidebar(document.expectFirst("#contents"), page, article);
        fillNeighbours(document.expectFirst(".neighbours"), page);
        Element header = article.prependElement("header");
        if (!isHome(page)) {
            header.appendElement("p")
                    .addClass("part")
                    .text(contents.partOf(page).title());
        }
        header.appendElement("h1").text(page.title().replace("'s ", "’s "));
        document.expectFirst("main").prependChild(article);
        return document;
    }

    private void fillSidebar(Element sidebar, Page current, Element article) {
        Element list = sidebar;
        for (Contents.Part part : contents.parts()) {
            sidebar.appendElement("p").addClass("part").text(part.title());
            list = sidebar.appendElement("ul");
            for (Page page : part.pages()) {
                Element item = list.appendElement("li");
                Element link = link(item, current.href(page.address())).text(label(page));
                if (page.equals(current)) {
                    link.attr("aria-current", "page");
                    listSections(item, article);
                }
            }
        }
        link(list.appendElement("li"), current.href(ApiDocs.ADDRESS)).text("Javadoc");
    }

    private static void listSections(Element item, Element article) {
        Element sections = new Element("ul").addClass("sections");
        for (Element heading : article.select("h2[id]")) {
            Element words = heading.clone();
            words.select("a").unwrap();
            link(sections.appendElement("li"), "#" + heading.id()).appendChildren(words.childNodes());
        }
        if (sections.childrenSize() > 1) {
            item.appendChild(sections);
        }
    }

    private void fillNeighbours(Element navigation, Page page) {
        List<Page> pages = contents.pages();
        int index = pages.indexOf(page);
        if (index > 0) {
            neighbour(navigation, page, pages.get(index - 1), "prev", "Previous");
        }
        if (index + 1 < pages.size()) {
            neighbour(navigation, page, pages.get(index + 1), "next", "Next");
        }
    }

    private static void neighbour(Element navigation, Page from, Page to, String relation, String word) {
        Element link = link(navigation, from.href(to.address())).attr("rel", relation);
        link.appendElement("small").text(word + " ");
        link.appendText(label(to));
    }

    private static Element link(Element parent, String href) {
        return parent.appendElement("a").attr("href", href);
    }

    private static String label(Page page) {
        return isHome(page) ? "Home" : page.title();
    }

    private static boolean isHome(Page page) {
        return page.isCalled("index");
    }
}
