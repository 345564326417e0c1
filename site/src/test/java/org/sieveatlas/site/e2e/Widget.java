package org.sieveatlas.site.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.util.List;
import java.util.regex.Pattern;

/** A page's stepper, race or factor explorer, worked as a reader would work it. */
record Widget(Page page) {
    Locator find(String selector) {
        return page.locator(".sv-widget").locator(selector);
    }

    Locator button(String label) {
        return find("button[aria-label='" + label + "']");
    }

    Locator complaints() {
        return find("[role=alert]");
    }

    void type(String field, String text) {
        Locator input = find("input[name=" + field + "]");
        input.fill(text);
        input.press("Enter");
    }

    int step() {
        return Integer.parseInt(find("[type=range]").inputValue());
    }

    /** Runs axe in both themes on the widget as it stands, having taken away the text around it to save time. */
    List<String> accessibilityViolations() {
        page.evaluate("""
                () => {
                  const article = document.querySelector("article");
                  article.replaceChildren(article.querySelector("h1"), article.querySelector(".sv-widget"));
                }""");
        return PageChecks.accessibilityViolations(page);
    }

    void awaitAddressEnding(String query) {
        assertThat(page).hasURL(Pattern.compile("\\?" + query + "$"));
    }
}
