package org.sieveatlas.site.listing;

import java.util.BitSet;
import java.util.List;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.sieveatlas.catalog.ProbeCalls;
import org.sieveatlas.site.ApiDocs;
import org.sieveatlas.site.Plugin;
import org.sieveatlas.site.Site;

/** Hides the probe in each Java listing, with a switch that needs no script. The manual, which teaches it, keeps it. */
public final class CleanListings implements Plugin {
    @Override
    public void install(Site site) {
        site.addDecorator((page, article) -> {
            for (Element code : article.select(".listingblock code[data-lang=java]")) {
                code.select(".cm").forEach(comment -> comment.text(ApiDocs.withoutTags(comment.wholeText())));
                if (!page.address().startsWith("manual/") && hideProbe(code)) {
                    page.addStyle("assets/theme/probe-calls.css");
                }
            }
        });
    }

    /** Tells whether the highlighted code had a probe to hide. */
    static boolean hideProbe(Element code) {
        List<TextNode> texts = code.nodeStream(TextNode.class).toList();
        StringBuilder source = new StringBuilder();
        for (TextNode text : texts) {
            source.append(isCallout(text) ? " ".repeat(text.getWholeText().length()) : text.getWholeText());
        }
        BitSet probe = ProbeCalls.find(source.toString());
        if (probe.isEmpty()) {
            return false;
        }
        int start = 0;
        for (TextNode text : texts) {
            int end = start + text.getWholeText().length();
            if (isCallout(text) && probe.get(start)) {
                throw new IllegalArgumentException(
                        "the callout <" + text.text() + "> is on a probe call, which a listing hides: move it");
            }
            wrap(text, probe.get(start, end));
            start = end;
        }
        Element label = new Element("label").addClass("probe-switch").attr("data-search", "skip");
        label.appendElement("input").attr("type", "checkbox");
        code.parent().after(label.appendText(" Show the calls that report to the stepper"));
        return true;
    }

    private static boolean isCallout(TextNode text) {
        return text.parentNode() instanceof Element parent && parent.hasClass("conum");
    }

    /** Puts each stretch of these characters in a span of its own. */
    private static void wrap(TextNode node, BitSet hidden) {
        String text = node.getWholeText();
        int done = 0;
        for (int from = hidden.nextSetBit(0); from >= 0; from = hidden.nextSetBit(done)) {
            node.before(new TextNode(text.substring(done, from)));
            done = hidden.nextClearBit(from);
            Node span = new Element("span")
                    .addClass("probe-call")
                    .attr("data-search", "skip")
                    .attr("hidden", true)
                    .appendChild(new TextNode(text.substring(from, done)));
            node.before(span);
        }
        node.text(text.substring(done));
    }
}
