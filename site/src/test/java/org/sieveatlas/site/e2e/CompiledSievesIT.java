package org.sieveatlas.site.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.site.e2e.JvmTrace.Step;

/** Holds every sieve that has a stepper to what it does on the JVM. One light page serves for them all. */
@ExtendWith(Browser.class)
@Execution(ExecutionMode.CONCURRENT)
class CompiledSievesIT {
    /** Large enough for a wheel of 30 to roll, and for 7 and 11 to have rounds. */
    private static final int N = 130;

    private static final Pattern EQUATION = Pattern.compile("[\\d^·+ ]*\\d( = [\\d^·+ ]*\\d)+");

    @Test
    void theBrowserMakesTheSameStepsAtTheSameLines(Tab tab) {
        Page page = tab.open("race.html");
        for (Sieve sieve : JvmTrace.sievesWithSteppers()) {
            for (int n : new int[] {2, 4, 49, 400}) {
                String inBrowser = (String) page.evaluate("""
                        ([id, n]) => {
                          const steps = [];
                          SieveEngine.trace(id, n, (json, trail) => steps.push(`${json} ${trail.split("/").at(-1)}`));
                          return steps.join("\\n");
                        }""", List.of(id(sieve), n));
                List<String> onJvm = JvmTrace.of(sieve, n).stream()
                        .map(step -> step.json() + " " + step.place())
                        .toList();
                assertIterableEquals(onJvm, inBrowser.lines().toList(), id(sieve) + " at n = " + n);
            }
        }
    }

    @Test
    void eachLineThatMakesAStepIsLitInItsTurn(Tab tab) throws IOException {
        Page page = withScriptsInScope(tab);
        for (Sieve sieve : JvmTrace.sievesWithSteppers()) {
            List<Step> steps = JvmTrace.of(sieve, N).stream()
                    .dropWhile(step -> step.is("cell") || step.is("link"))
                    .toList();
            Map<String, Integer> lastStepAtPlace = new LinkedHashMap<>();
            for (int i = 0; i < steps.size(); i++) {
                lastStepAtPlace.put(steps.get(i).place(), i + 1);
            }
            Object lit = page.evaluate("""
                    ([sieve, n, steps]) => {
                      const root = document.querySelector(".sv-widget").cloneNode();
                      document.querySelector(".sv-widget").replaceWith(root);
                      Object.assign(root.dataset, { sieve, n });
                      const stepper = new Stepper(root);
                      stepper.started = false;
                      return steps.map((step) => {
                        stepper.player.seek(step);
                        const line = root.querySelector(".sv-lit");
                        if (!line) return "no line: is that call inside a tagged region?";
                        return `${line.closest(".sv-source").firstChild.textContent}:${line.dataset.line}`;
                      });
                    }""", List.of(id(sieve), N, List.copyOf(lastStepAtPlace.values())));
            assertEquals(List.copyOf(lastStepAtPlace.keySet()), lit, id(sieve));
        }
    }

    @Test
    void everyStepHasASentenceWhoseArithmeticIsTrue(Tab tab) throws IOException {
        Page page = withScriptsInScope(tab);
        for (Sieve sieve : JvmTrace.sievesWithSteppers()) {
            String story = (String) page.evaluate("""
                    ([id, n]) => {
                      const board = new Board(new Run(id, n));
                      const habits = new Habits(id);
                      const text = (part) => html("p", {}, part).textContent;
                      return range(0, board.run.lastStep)
                        .map((step) => narrate(board.at(step), habits).map(text).join(" | "))
                        .join("\\n");
                    }""", List.of(id(sieve), N));
            int equations = 0;
            for (String sentence : story.lines().toList()) {
                assertFalse(sentence.matches(".*(undefined|NaN|false|_).*"), id(sieve) + ": " + sentence);
                for (Matcher equation = EQUATION.matcher(sentence); equation.find(); equations++) {
                    long values = Arrays.stream(equation.group().split("=", -1))
                            .map(CompiledSievesIT::valueOf)
                            .distinct()
                            .count();
                    assertEquals(1, values, id(sieve) + ": " + sentence);
                }
            }
            long crossings = JvmTrace.of(sieve, N).stream()
                    .filter(step -> step.is("cross"))
                    .count();
            assertTrue(equations >= crossings, id(sieve) + " explains only " + equations + " crossings");
        }
    }

    private static long valueOf(String sum) {
        return Arrays.stream(sum.split("\\+", -1))
                .mapToLong(product -> Arrays.stream(product.split("·", -1))
                        .map(power -> (power.strip() + "^1").split("\\^", -1))
                        .mapToLong(power -> (long) Math.pow(Double.parseDouble(power[0]), Double.parseDouble(power[1])))
                        .reduce(1, Math::multiplyExact))
                .sum();
    }

    /** The site keeps these scripts in a private scope. Loaded one by one, their classes can be called. */
    private static Page withScriptsInScope(Tab tab) throws IOException {
        Page page = tab.open("race.html");
        Path sources = Path.of(System.getProperty("atlas.root"), "site/src/stepper");
        StringBuilder scripts = new StringBuilder();
        try (Stream<Path> files = Files.walk(sources)) {
            for (Path file : files.toList()) {
                if (file.toString().endsWith(".js") && !file.endsWith("start.js")) {
                    scripts.append(Files.readString(file));
                }
            }
        }
        page.addScriptTag(new Page.AddScriptTagOptions().setContent(scripts.toString()));
        return page;
    }

    private static String id(Sieve sieve) {
        return sieve.description().id();
    }
}
