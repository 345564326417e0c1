package org.sieveatlas.site.measured;

import java.util.List;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.sieveatlas.benchmarks.results.ResultStore;
import org.sieveatlas.site.Macro;
import org.sieveatlas.site.Page;
import org.sieveatlas.site.Plugin;
import org.sieveatlas.site.Site;

/** Gives pages the macros that show measurements. The manual's page on benchmarks describes them. */
public final class Measured implements Plugin {
    private static final String STYLE = "assets/measured/measured.css";
    private static final String PICKER_STYLE = "assets/measured/picker.css";
    private static final String SCRIPT = "assets/measured/comparison.js";

    /** A macro that builds elements and not text, so that nothing can go unescaped. */
    @FunctionalInterface
    private interface Builder {
        Element build(Page page, String target, List<String> arguments);
    }

    @Override
    public void install(Site site) {
        ResultStore store = ResultStore.ofCheckout(site.root());
        Results results = new Results(site.catalog(), store, damage -> site.report(store.folder(), damage));
        site.write(PICKER_STYLE, Comparison.pickerStyle(results));

        site.addInlineMacro("figure", macro((page, kind, arguments) -> new Figures(results).of(kind, arguments)));
        site.addBlock(
                "benchmarks", macro((page, id, arguments) -> new SieveBlock(results, page).of(subject(page, id))));
        site.addBlock(
                "factor-table-benchmarks",
                macro((page, target, arguments) -> new Comparison(results, page).factorTables()));
        site.addBlock("comparison", macro((page, part, ids) -> {
            page.addStyle(PICKER_STYLE);
            page.addScript(SCRIPT);
            return new Comparison(results, page).part(part, ids);
        }));
        site.addBlock("experiment", macro((page, name, ids) -> Experiments.run(results, page, name, ids)));
        site.addBlock("verdicts", macro((page, target, arguments) -> Verdict.summaryPlaceholder()));
        site.addDecorator((page, article) -> Verdict.fillSummary(article));
    }

    private static String subject(Page page, String id) {
        return id.isEmpty()
                ? page.sieve()
                        .orElseThrow(() ->
                                new IllegalArgumentException("this is no sieve's page, so name one: benchmarks::ID[]"))
                        .description()
                        .id()
                : id;
    }

    private static Macro macro(Builder builder) {
        return (page, target, arguments) -> {
            page.addStyle(STYLE);
            Document shell = Document.createShell("");
            shell.outputSettings().prettyPrint(false);
            return shell.body()
                    .appendChild(builder.build(page, target, arguments))
                    .html();
        };
    }
}
