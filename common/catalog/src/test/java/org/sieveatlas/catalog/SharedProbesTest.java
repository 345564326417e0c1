package org.sieveatlas.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.sieveatlas.api.Catalog;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Sieve;

class SharedProbesTest {
    private final List<String> lines = new ArrayList<>();
    private final Probe probe = new JsonLinesProbe(lines::add);

    @Test
    void eachStepIsOneLineOfJson() {
        probe.prime(2);
        probe.round(3);
        probe.cross(12, 2);
        probe.triple(2, 3, 2, 12);
        probe.link(11, 13);
        probe.cell("lp", 12, 2);
        probe.push("ring", 4, 3);
        probe.pop("ring", 4, 3);
        probe.segment(10, 19);
        probe.skip(2);
        probe.roll(6, 30);
        probe.insert(7);
        probe.phase("Squares");
        probe.candidate(65, true, "{x} = 4*{a}^2 + {b}^2", 4, 1);
        probe.test(35, "{x} is divided by {a}", 3);
        assertEquals("""
                {"event":"prime","p":2}
                {"event":"round","value":3}
                {"event":"cross","x":12,"p":2,"cofactor":6}
                {"event":"triple","p":2,"q":3,"k":2,"x":12}
                {"event":"link","from":11,"to":13}
                {"event":"cell","array":"lp","index":12,"value":2}
                {"event":"push","stack":"ring","slot":4,"value":3}
                {"event":"pop","stack":"ring","slot":4,"value":3}
                {"event":"segment","start":10,"stop":19}
                {"event":"skip","p":2}
                {"event":"roll","length":6,"stop":30}
                {"event":"insert","x":7}
                {"event":"phase","name":"Squares"}
                {"event":"candidate","x":65,"candidate":true,"reason":"65 = 4*4^2 + 1^2","a":4,"b":1}
                {"event":"test","x":35,"reason":"35 is divided by 3","a":3,"b":0}""", String.join("\n", lines));
    }

    @Test
    void aNameCannotBreakOutOfItsString() {
        probe.cell("\"\n\\", 0, 0);
        assertEquals(
                List.of("{\"event\":\"cell\",\"array\":\"\\u0022\\u000a\\u005c\",\"index\":0,\"value\":0}"), lines);
    }

    @Test
    void stepsAreTheRoundsAndTheCrossingsOfTheClassicSieve() {
        assertEquals(
                Optional.of(new StepCounter.Counts(4 + 104, 104)),
                StepCounter.count(Catalog.load().get("eratosthenes-classic"), 100));
    }

    @Test
    @Tag("every-sieve")
    void theCounterMissesNoKindOfStep() {
        for (Sieve sieve : Catalog.load().sieves()) {
            lines.clear();
            sieve.count(100, probe);
            StepCounter.count(sieve, 100)
                    .ifPresent(counts -> assertEquals(
                            lines.size(), counts.steps(), sieve.description().id()));
        }
    }

    @Test
    void crossingsAreCountedOnlyUpToTheStop() {
        Catalog catalog = Catalog.load();
        assertEquals(
                74,
                StepCounter.count(catalog.get("bengelloun"), 100).orElseThrow().crossings());
        assertEquals(Optional.empty(), StepCounter.count(catalog.get("eratosthenes-tuned"), 100));
    }
}
