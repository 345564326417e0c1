package org.sieveatlas.site;

import java.util.Map;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** Gives Asciidoctor's HTML the marks that the theme and a screen reader need. */
final class Typesetter {
    /** Inline mathematics as Asciidoctor writes it, and the punctuation that must stay on its line. */
    private static final Pattern INLINE_MATH = Pattern.compile("\\\\\\((.+?)\\\\\\)([.,;:?)]*)", Pattern.DOTALL);

    /** Asciidoctor makes these signs even between backticks, where {@code x <= n} must stay as typed. */
    private static final Map<String, String> AS_TYPED =
            Map.of("⇐", "<=", "⇒", "=>", "→", "->", "←", "<-", "…\u200b", "...", "—\u200b", "--", "’", "'");

    private Typesetter() {}

    static void set(Page page, Element article) {
        markMathematics(article);
        if (article.selectFirst(".math") != null) {
            page.addStyle("assets/katex/katex.min.css");
            page.addScript("assets/katex/katex.min.js");
            page.addScript("assets/theme/mathematics.js");
        }
        for (TextNode code :
                article.select("code:not(pre *, .generated > :not(.title) *)").textNodes()) {
            AS_TYPED.forEach((sign, typed) -> code.text(code.getWholeText().replace(sign, typed)));
        }
        // A browser would break a line after an option's leading hyphen.
        article.select("code:not(pre *):matches(^-\\S{1,24}$)").addClass("unbroken");
        article.select("table.tableblock").wrap("<div class=\"table-scroll\"></div>");
        article.select("pre, .table-scroll, .math.display").attr("tabindex", "0"); // A keyboard can scroll them.
        article.select("b.conum").forEach(Typesetter::setCallout);
        article.select(".rouge :is(.n, .na, .o, .p)").unwrap(); // Most tokens have no colour, and need no span.
        article.select("th:not(:has(*)):not(:matches(\\S))").tagName("td");
        for (Element heading : article.select("h2[id], h3[id]")) {
            heading.appendElement("a")
                    .addClass("heading-link")
                    .attr("href", "#" + heading.id())
                    .attr("aria-label", "Link to this section");
        }
    }

    /** Makes "// (1)" a bare 1, which the theme rings. */
    private static void setCallout(Element mark) {
        mark.text(mark.text().replaceAll("[()]", ""));
        if (mark.previousSibling() instanceof TextNode before) {
            before.text(before.getWholeText().replaceFirst("(//|#) $", ""));
        }
    }

    private static void markMathematics(Element article) {
        for (Element block : article.select(".stemblock > .content")) {
            String tex = block.wholeText().strip();
            asFormula(block, tex.substring(2, tex.length() - 2)).addClass("display");
        }
        Macros.replaceInText(article, "pre, code, .math, .generated > :not(.title)", INLINE_MATH, formula -> {
            String punctuation = formula.group(2).isEmpty() ? "" : "\\text{" + formula.group(2) + "}";
            return asFormula(new Element("span"), formula.group(1) + punctuation);
        });
    }

    /** The plain text stands until KaTeX replaces it, and so for good if scripts are off. */
    private static Element asFormula(Element element, String tex) {
        return element.addClass("math").attr("data-tex", tex).text(TexText.plain(tex));
    }
}
