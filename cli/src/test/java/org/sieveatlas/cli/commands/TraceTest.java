package org.sieveatlas.cli.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sieveatlas.cli.Outcome;

/** The layouts that are not here are shown in the manual, which {@code ManualTest} runs. */
class TraceTest {
    @Test
    void jsonLinesFollowTableOne() {
        assertEquals(
                "4 8 16 6 12 24 10 20 14 18 22 26 9 27 15 21 25",
                String.join(" ", crossedInJson("gries-misra-guarded", 27)));
    }

    @Test
    void aCrossingShowsItsFactorsWhereTheRoundIsNotItsPrime() {
        String table = Outcome.of("trace 15 --sieve pritchard-linear").output();
        assertTrue(table.contains("""
                round  crossed
                    2  2*2=4
                    3  2*3=6 3*3=9
                    4  2*4=8
                    5  2*5=10 3*5=15
                """), table);
    }

    @Test
    void aSieveThatTestsGetsALineForEachStep() {
        String table = Outcome.of("trace 5 --sieve turner").output();
        assertTrue(table.endsWith("""
                  The round of the number 4
                    4  tested   4 divided by 2 leaves 0
                    4  crossed  4 = 2*2
                  The round of the number 5
                    5  tested   5 divided by 2 leaves 1
                    5  tested   5 divided by 3 leaves 2

                0 on, 0 off, 1 crossed, 4 tested.
                3 primes: 2 3 5
                """), table);
    }

    @ParameterizedTest
    @MethodSource("org.sieveatlas.cli.Outcome#ids")
    @Tag("every-sieve")
    void theTableShowsEveryStepOnANumberInOrder(String id) {
        for (int n : new int[] {0, 2, 4, 500}) {
            String table = Outcome.of("trace " + n + " --sieve " + id).output();
            if (table.contains(" tested.\n")) {
                assertEquals(stepsInJson(id, n), stepsInTable(table), table);
            } else {
                assertEquals(crossedInJson(id, n), crossedInTable(table), table);
                assertTrue(stepsInJson(id, n).stream().noneMatch(step -> step.matches(".* (off|tested)")), table);
            }
            assertTrue(n < 500 || (table.contains("\n95 primes: 2 3 5 ") && table.endsWith(" 499\n")), table);
        }
    }

    @ParameterizedTest
    @MethodSource("org.sieveatlas.cli.Outcome#releasedIds")
    void theTableOfAReleasedSieveIsTidy(String id) {
        for (int n : new int[] {0, 2, 4, 500}) {
            String table = Outcome.of("trace " + n + " --sieve " + id).output();
            assertTrue(table.contains(" tested.\n") || table.lines().allMatch(line -> line.length() <= 80), table);
            assertFalse(table.contains(" \n"), table);
        }
    }

    private static List<String> crossedInJson(String id, int n) {
        return stepsInJson(id, n).stream()
                .filter(step -> step.endsWith(" crossed"))
                .map(step -> step.substring(0, step.indexOf(' ')))
                .toList();
    }

    /** Returns each step on a number as the table words it, such as "65 off". */
    private static List<String> stepsInJson(String id, int n) {
        return Outcome.of("trace " + n + " --format jsonl --sieve " + id)
                .output()
                .lines()
                .map(line -> JsonParser.parseString(line).getAsJsonObject())
                .flatMap(step -> Stream.ofNullable(effect(step)).map(effect -> step.get("x") + " " + effect))
                .toList();
    }

    private static String effect(JsonObject step) {
        return switch (step.get("event").getAsString()) {
            case "cross" -> "crossed";
            case "test" -> "tested";
            case "insert" -> "on";
            case "candidate" -> step.get("candidate").getAsBoolean() ? "on" : "off";
            default -> null;
        };
    }

    private static List<String> stepsInTable(String table) {
        return Pattern.compile("(?m)^ +(\\d+)  (on|off|crossed|tested)\\b")
                .matcher(table)
                .results()
                .map(step -> step.group(1) + " " + step.group(2))
                .toList();
    }

    /** Reads the last column of the paragraph between the title and the summary. */
    private static List<String> crossedInTable(String table) {
        String[] paragraphs = table.split("\n\n", -1);
        if (paragraphs.length < 3) {
            return List.of();
        }
        int column = paragraphs[1].lines().findFirst().orElseThrow().lastIndexOf(' ');
        return paragraphs[1]
                .lines()
                .skip(1)
                .filter(line -> !line.contains("--"))
                .flatMap(line -> Pattern.compile("\\d++(?![*=])")
                        .matcher(line.substring(column))
                        .results())
                .map(MatchResult::group)
                .toList();
    }
}
