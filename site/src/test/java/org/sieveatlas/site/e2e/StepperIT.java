package org.sieveatlas.site.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.sieveatlas.api.Catalog;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.Sieve;

/**
 * The stepper's controls. Most tests use the classic sieve to 30, whose 37 steps are the round of 2 (step 1) with 14
 * crossings, the round of 3 (step 16) with 8, the round of 5 (step 25) with 2, and the 10 primes.
 */
@ExtendWith(Browser.class)
@Execution(ExecutionMode.CONCURRENT)
@Tag("ci")
class StepperIT {
    private static final String CLASSIC = "sieves/eratosthenes-classic.html";
    private static final String MARKUP = "<img src=x onerror=alert(1)>";

    @Test
    @Tag("every-sieve")
    void everySieveHasItsStepperOrSaysWhyNot() throws IOException {
        for (Sieve sieve : Catalog.load().sieves()) {
            Description about = sieve.description();
            Document page = Jsoup.parse(Browser.SITE.resolve("sieves/" + about.id() + ".html"));
            List<String> steppers = page.select("[data-widget=stepper]").eachAttr("data-sieve");
            assertEquals(about.reportsSteps() ? List.of(about.id()) : List.of(), steppers);
            assertEquals(
                    about.reportsSteps() ? 0 : 1, page.select(".no-stepper").size(), about.id());
        }
        Document tuned = Jsoup.parse(Browser.SITE.resolve("sieves/eratosthenes-tuned.html"));
        assertEquals(1, tuned.select(".no-stepper a[href*=sieves/]").size(), "a link to a readable ancestor");
    }

    @Test
    void theMouseMovesIt(Tab tab) {
        Widget stepper = new Widget(tab.open(CLASSIC + "?n=30"));
        pressEveryButton(stepper, Locator::click);

        BoundingBox slider = stepper.find("[type=range]").boundingBox();
        tab.page().mouse().move(slider.x + 8, slider.y + slider.height / 2);
        tab.page().mouse().down();
        tab.page().mouse().move(slider.x + slider.width * 20 / 37, slider.y + slider.height / 2);
        tab.page().mouse().up();
        assertEquals(20, stepper.step());

        stepper.find("[data-x='30']").click();
        assertThat(stepper.find(".sv-symbols")).hasText("30 = 3 · 10");
        stepper.find("[data-x='30']").click();
        assertThat(stepper.find(".sv-symbols")).hasText("30 = 5 · 6");
    }

    @Test
    void aFingerMovesItOnAPhone(Tab tab) {
        tab.page().setViewportSize(390, 844);
        Widget stepper = new Widget(tab.open(CLASSIC + "?n=30"));
        pressEveryButton(stepper, Locator::tap);
        stepper.find("[data-x='25']").tap();
        assertEquals(26, stepper.step());
    }

    private static void pressEveryButton(Widget stepper, Consumer<Locator> press) {
        List<Integer> steps =
                List.of("Step forward", "Next round", "Next round", "Step back", "Previous round", "End", "Start")
                        .stream()
                        .map(label -> {
                            press.accept(stepper.button(label));
                            return stepper.step();
                        })
                        .toList();
        assertEquals(List.of(1, 16, 25, 24, 16, 37, 0), steps);
    }

    @Test
    void theKeyboardMovesIt(Tab tab) {
        Widget stepper = new Widget(tab.open(CLASSIC + "?n=30"));
        stepper.find(".sv-grid").focus();
        List<Integer> steps = List.of(
                        "ArrowLeft", "ArrowRight", "Shift+ArrowRight", "End", "ArrowRight", "Shift+ArrowLeft", "Home")
                .stream()
                .map(key -> {
                    tab.page().keyboard().press(key);
                    return stepper.step();
                })
                .toList();
        assertEquals(List.of(0, 1, 16, 37, 37, 25, 0), steps);

        tab.page().keyboard().press("Space");
        assertThat(stepper.find(".sv-play")).hasText("Pause");
        tab.page().keyboard().press("Space");
        assertThat(stepper.find(".sv-play")).hasText("Play");

        int paused = stepper.step();
        stepper.find("input[name=n]").press("End");
        assertEquals(paused, stepper.step(), "a field keeps its own keys");
    }

    @Test
    void playsAtTheChosenSpeedUntilPausedOrFinished(Tab tab) {
        Page page = tab.page();
        page.clock().install();
        Widget stepper = new Widget(tab.open(CLASSIC + "?n=30"));
        page.clock().pauseAt(System.currentTimeMillis() + 3_600_000);
        stepper.find("select").selectOption("5");
        stepper.find(".sv-play").dispatchEvent("click");
        page.clock().runFor(2000);
        assertEquals(10, stepper.step());

        stepper.find(".sv-play").dispatchEvent("click");
        page.clock().runFor(2000);
        assertEquals(10, stepper.step());

        stepper.find("select").selectOption("100");
        stepper.find(".sv-play").dispatchEvent("click");
        page.clock().runFor(500);
        assertThat(stepper.find(".sv-play")).hasText("Play");
        assertThat(stepper.find(".sv-counters dd")).hasText(new String[] {"24", "5", "10"});
    }

    @Test
    void theAddressLeadsBackToTheMoment(Tab tab) {
        Widget stepper = new Widget(tab.openHosted(CLASSIC));
        stepper.type("n", "1,000");
        stepper.type("columns", "6");
        stepper.button("End").click();
        stepper.button("Step back").click();
        // 11 rounds, 1,411 crossings and 168 primes.
        stepper.awaitAddressEnding("n=1000&step=1589&columns=6");

        String link = tab.page().url();
        tab.page().navigate("about:blank");
        tab.page().navigate(link);
        assertThat(stepper.find(".sv-symbols")).hasText("991 is prime");
        assertThat(stepper.find("[data-x='991']")).isInViewport();
        assertEquals(
                stepper.find("[data-x='985']").boundingBox().x,
                stepper.find("[data-x='991']").boundingBox().x);
    }

    @Test
    void aBadNumberInAFieldGetsAMessageAndChangesNothing(Tab tab) {
        Widget stepper = new Widget(tab.open(CLASSIC + "?n=30&step=5"));
        for (String bad : List.of("1", "2001", "-5", "3.5", "1e3", "", "0x20", "1,00", MARKUP)) {
            stepper.type("n", bad);
            assertThat(stepper.complaints()).hasText("n must be a whole number from 2 to 2,000, not “" + bad + "”.");
        }
        stepper.type("columns", "0");
        assertThat(stepper.complaints()).hasText("columns must be a whole number from 2 to 60, not “0”.");
        assertThat(stepper.find(".sv-position")).hasText("Step 5 of 37");

        stepper.type("n", "2");
        assertThat(stepper.complaints()).isEmpty();
        assertThat(stepper.find(".sv-position")).hasText("Step 0 of 1");
    }

    @Test
    void aBadAddressGetsAMessageAndAWorkingStepper(Tab tab) {
        String query = "?n=" + "9".repeat(400) + "&step=" + URLEncoder.encode(MARKUP, StandardCharsets.UTF_8);
        Widget stepper = new Widget(tab.open(CLASSIC + query));
        assertThat(stepper.complaints()).containsText("not “" + "9".repeat(32) + "…”.");
        assertThat(stepper.complaints()).containsText("not “" + MARKUP + "”.");
        stepper.button("Step forward").click();
        assertThat(stepper.find(".sv-symbols")).hasText("The round of the prime 2");

        tab.open(CLASSIC + "?n=30&step=38");
        assertThat(stepper.complaints()).hasText("step must be a whole number from 0 to 37, not “38”.");
    }

    @Test
    void anAddressCanNameAMoment(Tab tab) {
        Widget stepper = new Widget(tab.openHosted(CLASSIC + "?n=30&cross=30&nth=2"));
        assertThat(stepper.find(".sv-symbols")).hasText("30 = 3 · 10");
        stepper.button("Step forward").click();
        stepper.awaitAddressEnding("n=30&step=25");
        tab.open(CLASSIC + "?n=30&round=7");
        assertThat(stepper.complaints()).hasText("The run to 30 has no step “round 7”.");
    }

    @Test
    void aLinkInTheTextMovesItWithoutAReloadOrAScroll(Tab tab) {
        Page page = tab.open(CLASSIC);
        Widget stepper = new Widget(page);
        Locator link = page.getByText("when 3 crosses 12");
        link.evaluate(
                "link => { window.notReloaded = true; link.scrollIntoView({behavior: 'instant', block: 'end'}) }");
        double place = link.boundingBox().y;
        link.click();
        assertThat(stepper.find(".sv-symbols")).hasText("12 = 3 · 4");
        assertThat(stepper.find(".sv-symbols")).isInViewport();
        assertEquals(place, link.boundingBox().y, 1);
        page.keyboard().press("ArrowRight");
        assertThat(stepper.find(".sv-symbols")).hasText("15 = 3 · 5");

        stepper.find(".sv-back").click();
        assertThat(stepper.find(".sv-symbols")).not().isInViewport();
        assertThat(link).isFocused();
        assertEquals(place, link.boundingBox().y, 1);
        assertEquals(true, page.evaluate("window.notReloaded"));
    }

    @Test
    void probeCallsStayHiddenUntilAskedFor(Tab tab) {
        Widget stepper = new Widget(tab.open(CLASSIC + "?n=30&cross=9"));
        assertThat(stepper.find(".sv-lit")).containsText("crossed[(int) x] = true;");
        Locator listing = tab.page().locator(".listingblock:has(.probe-switch)").first();
        for (Locator code : List.of(stepper.find(".sv-listing"), listing)) {
            assertFalse(code.innerText().matches("(?s).*(probe[.)]|Probe).*"), code.innerText());
            code.locator("[type=checkbox]").check();
            assertTrue(code.innerText().contains("probe.cross(x, p);"), code.innerText());
        }
    }

    @Test
    void aSieveThatNeverEndsIsStopped(Tab tab) {
        Widget stepper = new Widget(tab.open(CLASSIC + "?n=30"));
        tab.page().evaluate("""
                () => {
                  SieveEngine.trace = (id, n, listener) => {
                    for (;;) listener('{"event":"round","value":2}', "", "");
                  };
                }""");
        stepper.type("n", "31");
        assertThat(stepper.complaints()).containsText("made more than 200,000 steps");
    }

    @Test
    void fitsAProjectorWithEveryPartInSight(Tab tab) {
        tab.page().setViewportSize(1280, 800);
        Widget stepper = new Widget(tab.open("sieves/gries-misra-guarded.html?n=100&step=200"));
        BoundingBox box = tab.page().locator(".sv-widget").boundingBox();
        assertTrue(box.y >= 0 && box.y + box.height <= 800, "from " + box.y + " to " + (box.y + box.height));
        assertThat(stepper.find(".sv-lit")).isInViewport();
    }
}
