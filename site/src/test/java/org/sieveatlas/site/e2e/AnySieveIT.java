package org.sieveatlas.site.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.Gson;
import java.util.List;
import java.util.function.LongConsumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.sieveatlas.api.Catalog;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.site.FakeSieve;
import org.sieveatlas.site.HybridSieve;
import org.sieveatlas.site.e2e.JvmTrace.Step;
import org.sieveatlas.site.stepper.SieveEntry;

/** The stepper for sieves that the site was not built with. Their steps are recorded on the JVM. */
@ExtendWith(Browser.class)
@Execution(ExecutionMode.CONCURRENT)
@Tag("ci")
class AnySieveIT {
    /** The steps of one of our sieves, with a description that declares no rounds and no structures. */
    private record Undeclared(Sieve sieve) implements Sieve {
        @Override
        public Description description() {
            Description.Builder bare = FakeSieve.saying("undeclared", "Undeclared");
            return (sieve.description().startsEmpty() ? bare.startsEmpty() : bare).build();
        }

        @Override
        public void forEachPrime(long stop, LongConsumer primes, Probe probe) {
            sieve.forEachPrime(stop, primes, probe);
        }
    }

    @Test
    void aSieveThatTestsItsSurvivorsGetsATrueStepper(Tab tab) {
        Widget stepper = open(tab, new HybridSieve(), 40, "round=3");
        assertThat(stepper.find(".sv-symbols")).hasText("The round of the small prime 3");
        assertThat(stepper.find(".sv-phases [aria-current]")).hasText("Sieve a little");

        stepper.find("[data-x='35']").click();
        assertThat(stepper.find(".sv-phases [aria-current]")).hasText("Test the <survivors>");
        assertThat(stepper.find(".sv-sentence")).hasText("35 is tested 2^35 leaves 18 modulo 35.");
        stepper.button("Step forward").click();
        assertThat(stepper.find(".sv-sentence"))
                .hasText("35 stops being a candidate A prime would leave 2, and 35 leaves 18.");
        assertThat(stepper.find(".sv-chip").last()).hasText("31");

        stepper.button("End").click();
        assertEquals(List.of("25", "35"), stepper.find(".sv-off span").allTextContents());
        assertThat(stepper.find(".sv-numbers .sv-tested")).hasCount(14);
        assertThat(stepper.find(".sv-numbers .sv-open")).hasCount(0);
        assertThat(stepper.find("[data-counter=Removed]")).hasText("2");
        assertEquals(List.of(), stepper.accessibilityViolations());
    }

    @Test
    void aSieveThatDeclaresNoStructuresStillHasThemDrawn(Tab tab) {
        Widget stepper = open(tab, undeclared("pritchard-linear"), 60, "cross=45");
        stepper.button("Step forward").click();
        assertThat(stepper.find(".sv-sentence")).hasText("lp[45] ← 3 The entry is written for the first time.");
        assertThat(stepper.find(".sv-entry.sv-now")).hasText("3");

        open(tab, undeclared("pritchard-wheel"), 30, "step=0");
        assertEquals(List.of("1"), stepper.find(".sv-node").allTextContents());

        open(tab, undeclared("eratosthenes-rolling"), 30, "round=30");
        assertThat(stepper.find(".sv-slot .sv-chip")).hasCount(3);
    }

    private static Sieve undeclared(String id) {
        return new Undeclared(Catalog.load().get(id));
    }

    /** Replaces the race with a stepper of this sieve. */
    private static Widget open(Tab tab, Sieve sieve, int n, String moment) {
        String entry = new Gson().toJson(SieveEntry.of(sieve.description()));
        List<String> steps = JvmTrace.of(sieve, n).stream().map(Step::json).toList();
        tab.open("race.html").evaluate("""
                ([entry, steps, query]) => {
                  history.replaceState(null, "", query);
                  SieveData.sieves.push(JSON.parse(entry));
                  SieveEngine.trace = (id, n, listener) => steps.forEach((step) => listener(step, "", ""));
                  const root = document.querySelector(".sv-widget").cloneNode();
                  document.querySelector(".sv-widget").replaceWith(root);
                  root.dataset.sieve = JSON.parse(entry).id;
                  new SieveModules["widgets/stepper.js"].Stepper(root);
                }""", List.of(entry, steps, "?n=" + n + "&" + moment));
        return new Widget(tab.page());
    }
}
