package org.sieveatlas.site.figures;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jsoup.nodes.Element;
import org.sieveatlas.api.Catalog;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.site.Plugin;
import org.sieveatlas.site.Site;
import org.sieveatlas.site.figures.drawing.Figure;
import org.sieveatlas.site.figures.replay.Recording;

/** Gives pages the blocks that draw figures, and each sieve's page its portrait. docs/site.adoc describes them. */
public final class FigureBlocks implements Plugin {
    @FunctionalInterface
    private interface RunFigure {
        void draw(Figure figure, Recording run, Arguments arguments);
    }

    private static final Map<String, RunFigure> OF_A_RUN = new TreeMap<>(Map.<String, RunFigure>ofEntries(
            Map.entry("grid", NumberGrid::draw),
            Map.entry("products", ProductTable::draw),
            Map.entry("cofactor-tree", CofactorTree::draw),
            Map.entry("arcs", Arcs::draw),
            Map.entry("list", LinkedNumbers::draw),
            Map.entry("array", Structures::arrays),
            Map.entry("stacks", Structures::stacks),
            Map.entry("heap", Structures::heap),
            Map.entry("lattice", Lattice::draw),
            Map.entry("tests", TestCounts::draw),
            Map.entry("segments", Segments::draw),
            Map.entry("bands", Bands::draw),
            Map.entry("roll", Wheels::roll),
            Map.entry("flags", Wheels::flags)));

    @Override
    public void install(Site site) {
        for (String name : OF_A_RUN.keySet()) {
            site.addBlock(name, (page, id, arguments) -> figure(site.catalog(), name, id, arguments));
        }
        site.addBlock("count-table", (page, target, arguments) -> {
            page.addScript(CountTableSteps.SCRIPT);
            page.addStyle(CountTableSteps.STYLE);
            return CountTableSteps.draw(new Arguments(arguments));
        });
        PortraitBlocks.install(site);
        site.addDecorator((page, article) -> moveCaptions(article));
    }

    /** Returns the figure for {@code name::id[arguments]}, without its caption. */
    static Element figure(Catalog catalog, String name, String id, List<String> list) {
        Figure figure = new Figure();
        Arguments arguments = new Arguments(list);
        Sieve sieve = catalog.get(id);
        if (!sieve.description().reportsSteps()) {
            throw new IllegalArgumentException(id + " does not report its steps");
        }
        OF_A_RUN.get(name).draw(figure, Recording.of(sieve, arguments.first(4, Recording.LARGEST_N)), arguments);
        arguments.checkAllUsed();
        return figure.element();
    }

    /** Makes the title of each figure's block its caption. */
    static void moveCaptions(Element article) {
        for (Element figure : article.select(".generated > figure.drawing")) {
            Element title = figure.parent().selectFirst("> .title");
            if (title != null) {
                figure.select("> figcaption").remove();
                figure.appendChild(title.tagName("figcaption").removeAttr("class"));
            } else if (figure.selectFirst("figcaption") == null && figure.selectFirst(".portraits") == null) {
                throw new IllegalArgumentException(
                        "a figure has no caption: put a line such as \".What it shows.\" just above its block");
            }
        }
    }
}
