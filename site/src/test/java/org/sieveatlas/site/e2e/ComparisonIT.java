package org.sieveatlas.site.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Browser.class)
class ComparisonIT {
    @Test
    void sortsByValueBothWaysFromTheKeyboard(Tab tab) {
        Page page = tab.open("comparison.html");
        List<Double> unsorted = times(page);
        List<Double> sorted = unsorted.stream().sorted().toList();
        assertNotEquals(sorted, unsorted);

        Locator heading = page.locator(".sortable thead th").nth(2);
        heading.locator("button").press("Enter");
        assertThat(heading).hasAttribute("aria-sort", "ascending");
        assertEquals(sorted, times(page));

        heading.locator("button").press("Enter");
        assertEquals(sorted.stream().sorted(Comparator.reverseOrder()).toList(), times(page));
    }

    @Test
    void picksOutOneSieveInEveryChart(Tab tab) {
        Page page = tab.open("comparison.html");
        page.locator("select.picker").first().selectOption("sundaram");
        for (int chart = 0; chart < 3; chart++) {
            Locator plot = page.locator(".crowded").nth(chart);
            assertThat(plot.locator("[data-sieve=sundaram] .value").first()).hasCSS("opacity", "1");
            assertThat(plot.locator("[data-sieve=eratosthenes-classic] .value").first())
                    .hasCSS("opacity", "0");
        }
    }

    private static List<Double> times(Page page) {
        return page.locator(".sortable tbody td:nth-child(3)[data-value]").all().stream()
                .map(cell -> Double.valueOf(cell.getAttribute("data-value")))
                .toList();
    }
}
