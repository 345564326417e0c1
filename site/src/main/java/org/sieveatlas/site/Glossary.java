package org.sieveatlas.site;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** Links the first use of each term, on every page outside the manual, to its entry in the glossary. */
final class Glossary implements Plugin {
    private static final String ADDRESS = "glossary.html";

    /** An entry is {@code [[anchor]]term, other form::} and then a line of plain text that defines it. */
    private static final Pattern ENTRY = Pattern.compile("(?m)^\\[\\[([\\w-]+)]](.+)::\\R(.+)");

    private record Term(String anchor, Pattern forms, String definition) {
        static Term of(MatchResult entry) {
            String forms = String.join("|", entry.group(2).split(", ", -1));
            return new Term(
                    entry.group(1), Pattern.compile("(?i)(?<![\\w-])(" + forms + ")s?(?![\\w-])"), entry.group(3));
        }
    }

    @Override
    public void install(Site site) throws IOException {
        Path source = site.root().resolve("course/pages/glossary.adoc");
        // Longer terms go first, so that "cache line" is not taken for "cache".
        List<Term> terms = ENTRY.matcher(Files.readString(source))
                .results()
                .map(Term::of)
                .sorted((a, b) -> b.anchor().length() - a.anchor().length())
                .toList();
        site.addDecorator((page, article) -> {
            if (!page.address().matches("manual/.*|glossary.html|bibliography.html")) {
                List<Element> paragraphs = article.select("p:not(.generated *, td *, details *, figure *)");
                terms.forEach(term -> linkFirstUse(term, paragraphs, page));
                for (Element name : article.select(".fact-box dt")) {
                    Element link = new Element("a").addClass("term").attr("href", page.href(ADDRESS) + "#fact-box");
                    name.appendChild(link.appendChildren(List.copyOf(name.childNodes())));
                }
            }
        });
    }

    private static void linkFirstUse(Term term, List<Element> paragraphs, Page page) {
        for (Element paragraph : paragraphs) {
            for (TextNode text : paragraph.nodeStream(TextNode.class).toList()) {
                Matcher use = term.forms().matcher(text.getWholeText());
                if (use.find() && ((Element) text.parentNode()).closest("a, code, .math") == null) {
                    String after = text.getWholeText().substring(use.end());
                    Element link = new Element("a")
                            .addClass("term")
                            .attr("href", page.href(ADDRESS) + "#" + term.anchor())
                            .attr("title", term.definition())
                            .text(use.group());
                    text.text(text.getWholeText().substring(0, use.start())).after(link);
                    link.after(new TextNode(after));
                    return;
                }
            }
        }
    }
}
