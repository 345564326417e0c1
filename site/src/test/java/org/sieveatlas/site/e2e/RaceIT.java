package org.sieveatlas.site.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ReducedMotion;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.sieveatlas.api.Catalog;
import org.sieveatlas.catalog.StepCounter;

@ExtendWith(Browser.class)
@Execution(ExecutionMode.CONCURRENT)
@Tag("ci")
class RaceIT {
    private static final String CROSSINGS = "[data-counter=Crossings]";

    @Test
    void eachSieveMakesOneCrossingATickUntilItHasFinished(Tab tab) {
        // To 100 there are 74 composites. The classic sieve makes 104 crossings, 28 of them for the odd primes alone.
        Widget race = new Widget(tab.open(
                "race.html?sieves=eratosthenes-classic,mairson,pritchard-linear,eratosthenes-odd&n=100&step=50"));
        assertThat(race.find(CROSSINGS)).hasText(new String[] {"50", "50", "50", "28"});
        assertThat(race.find(".sv-lane:nth-child(4) .sv-result")).hasText("Finished first by crossings");
        assertThat(race.find(".sv-result:empty")).hasCount(3);
        assertEquals(List.of(), race.accessibilityViolations());

        race.button("End").click();
        assertThat(race.find(CROSSINGS)).hasText(new String[] {"104", "74", "74", "28"});
        assertThat(race.find("[data-counter=Primes]")).hasText(new String[] {"25", "25", "25", "25"});
        assertThat(race.find(".sv-result .sv-note")).hasText(new String[] {
            "fourth by crossings", "joint second by crossings", "joint second by crossings", "first by crossings"
        });
    }

    @Test
    void aSieveThatDoesMoreThanCrossMakesTheClockCountTheStepsShown(Tab tab) {
        List<String> ids = List.of("turner", "mairson", "eratosthenes-classic");
        Widget race = new Widget(tab.open("race.html?n=100&sieves=" + String.join(",", ids)));
        assertThat(race.find("[name=count]")).hasValue("steps");
        race.button("End").click();
        List<String> onJvm = ids.stream()
                .map(id -> StepCounter.count(Catalog.load().get(id), 100).orElseThrow())
                .map(counts -> String.valueOf(counts.steps()))
                .toList();
        assertEquals(onJvm, race.find("[data-counter='Steps shown']").allTextContents());
        assertThat(race.find(".sv-result").last()).hasText("Finished third by crossings");

        race.find("[name=count]").selectOption("crossings");
        race.button("End").click();
        assertThat(race.find(".sv-result").last()).hasText("Finished third by crossings");
    }

    @Test
    void theReaderChoosesTheSievesAndTheAddressKeepsThem(Tab tab) {
        Widget race = new Widget(tab.openHosted("race.html"));
        List<String> ids = List.of("euler", "sundaram", "", "");
        for (int lane = 0; lane < ids.size(); lane++) {
            race.find(".sv-choosers select").nth(lane).selectOption(ids.get(lane));
        }
        race.type("n", "30");
        race.button("Step forward").tap();
        race.button("Step forward").press("ArrowRight");
        race.awaitAddressEnding("sieves=euler%2Csundaram&n=30&step=2");

        tab.page().reload();
        assertThat(race.find(CROSSINGS)).hasText(new String[] {"2", "2"});
        race.find(".sv-lane a").first().click();
        assertThat(tab.page()).hasURL(Pattern.compile("/sieves/euler.html$"));
    }

    @Test
    void aBadAddressGetsAMessageAndTheUsualRace(Tab tab) {
        Widget race = new Widget(tab.open("race.html?sieves=euler,<b>x</b>&n=-1"));
        assertThat(race.complaints()).containsText("No sieve that can race has the id “<b>x</b>”.");
        assertThat(race.complaints()).containsText("not “-1”.");
        assertThat(race.find(".sv-lane")).hasCount(4);

        tab.open("race.html?sieves=euler");
        assertThat(race.complaints()).hasText("A race takes two to four sieves, not 1.");
    }

    @Test
    void theHomePageRaceRunsByItselfUnlessMotionIsUnwelcome(Tab tab) {
        Widget race = new Widget(tab.open("index.html"));
        assertThat(race.find(CROSSINGS).first()).not().hasText("0");

        tab.page().emulateMedia(new Page.EmulateMediaOptions().setReducedMotion(ReducedMotion.REDUCE));
        tab.page().reload();
        assertEquals("Play", race.find(".sv-play").textContent());
        assertEquals(0, race.find(".sv-result:empty").count(), "every lane has finished");
    }
}
