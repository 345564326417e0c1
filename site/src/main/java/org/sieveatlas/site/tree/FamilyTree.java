package org.sieveatlas.site.tree;

import java.util.List;
import org.jsoup.nodes.Element;
import org.sieveatlas.site.Page;
import org.sieveatlas.site.Plugin;
import org.sieveatlas.site.Site;

/** {@code family-tree::[]}: a diagram, and the same tree as an outline for screens too narrow for it. */
public final class FamilyTree implements Plugin {
    @Override
    public void install(Site site) {
        site.addBlock("family-tree", (page, target, arguments) -> {
            List<Node> roots = Node.roots(site.catalog());
            page.addStyle("assets/theme/family-tree.css");
            return new Element("figure")
                    .addClass("family-tree")
                    .appendChild(TreeDiagram.of(roots, page))
                    .appendChild(outline(roots, page))
                    .outerHtml();
        });
    }

    private static Element outline(List<Node> nodes, Page page) {
        Element list = new Element("ul");
        for (Node node : nodes) {
            Element item = list.appendElement("li");
            Element link = item.appendElement("a")
                    .attr("href", page.href(Page.addressOf(node.sieve().id())));
            if (node.sieve().tuned()) {
                link.addClass("tuned");
            }
            link.appendElement("span").addClass("change").text(node.change() + " ");
            link.appendElement("span").addClass("name").text(node.sieve().title());
            if (!node.children().isEmpty()) {
                item.appendChild(outline(node.children(), page));
            }
        }
        return list;
    }
}
