package org.sieveatlas.site.e2e;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** What can be wrong with the page in a tab. Each check returns its findings. */
final class PageChecks {
    /** The rules of axe that look at colour. A theme changes nothing else. */
    private static final List<String> COLOUR_RULES = List.of("color-contrast", "link-in-text-block");

    private PageChecks() {}

    /** Opens the folded solutions and waits for the fonts, so that the checks see everything. */
    static void unfold(Page page) {
        page.evaluate("""
                async () => {
                  document.querySelectorAll("details").forEach((details) => (details.open = true));
                  await new Promise(requestAnimationFrame);
                  await document.fonts.ready;
                }""");
    }

    /** Finds formulas that were not set or that KaTeX set in its error colour, and TeX left in the prose. */
    static List<String> brokenMathematics(Page page) {
        return strings(page, """
                () => {
                  const broken = [...document.querySelectorAll(".math")]
                    .filter((math) => !math.querySelector(".katex") || math.querySelector("[mathcolor='#cc0000']"))
                    .map((math) => math.querySelector("[title]")?.title ?? math.textContent);
                  const prose = document.querySelector("article").cloneNode(true);
                  prose.querySelectorAll(".math, code, pre, script").forEach((part) => part.remove());
                  const stray = /(latexmath:|stem:\\[|figure:[a-z-]+\\[|xref:|\\\\[([]|\\\\[a-z]{2,}).{0,40}/g;
                  return [...broken, ...(prose.textContent.match(stray) ?? [])];
                }""");
    }

    static List<String> listingsThatScroll(Page page) {
        return strings(page, """
                () => [...document.querySelectorAll("pre:has(.language-java, [data-lang=java])")]
                  .filter((listing) => listing.scrollWidth > listing.clientWidth)
                  .map((listing) => listing.textContent.split("\\n").sort((a, b) => b.length - a.length)[0])""");
    }

    /** Narrows the tab to a phone's width, and leaves it so. */
    static List<String> sidewaysScroll(Page page) {
        page.setViewportSize(390, 844);
        return strings(page, """
                async () => {
                  await new Promise(requestAnimationFrame);
                  await new Promise(requestAnimationFrame);
                  const { scrollWidth, clientWidth } = document.documentElement;
                  return scrollWidth > clientWidth ? [`the page is ${scrollWidth} pixels wide`] : [];
                }""");
    }

    /** Runs axe in the light theme and then in the dark. */
    static List<String> accessibilityViolations(Page page) {
        page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.LIGHT));
        page.evaluate(AxeBuilder.getAxeScript());
        List<String> light = axe(page, "light", null);
        page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
        List<String> dark = axe(page, "dark", COLOUR_RULES);
        return Stream.concat(light.stream(), dark.stream()).toList();
    }

    /** Puts plain text for each formula. KaTeX makes most of a page's elements, and so most of axe's time. */
    static void flattenMathematics(Page page) {
        page.evaluate("document.querySelectorAll('.katex').forEach((formula) => formula.replaceWith('x'))");
    }

    private static List<String> axe(Page page, String theme, List<String> runOnly) {
        return strings(page.evaluate("""
                async ([theme, runOnly]) => {
                  document.getAnimations().forEach((animation) => animation.cancel());
                  const options = { resultTypes: ["violations"], preload: false, ...(runOnly && { runOnly }) };
                  const { violations } = await axe.run(options);
                  return violations.map(({ id, nodes }) =>
                    `${id} (${theme}), ${nodes.length} times, as in ${nodes[0].html}: ${nodes[0].failureSummary}`);
                }""", Arrays.asList(theme, runOnly)));
    }

    private static List<String> strings(Page page, String script) {
        return strings(page.evaluate(script));
    }

    private static List<String> strings(Object array) {
        return ((List<?>) array).stream().map(String::valueOf).toList();
    }
}
