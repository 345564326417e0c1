package org.sieveatlas.site.course;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sieveatlas.api.Description;
import org.sieveatlas.site.Page;
import org.sieveatlas.site.Site;

/**
 * The core lessons of {@code course/lessons.txt}, and the side trips from each. A side trip is any other page that
 * belongs to a sieve or says what it needs. It comes after all the pages that it needs.
 */
public final class Course {
    /** A core lesson, numbered from 1. */
    public record Lesson(int number, Page page, String teaches, List<Page> sideTrips) {}

    private static final String FILE = "course/lessons.txt";

    private final Site site;
    private final List<Page> pages;
    private final List<Lesson> lessons = new ArrayList<>();
    private final Map<Page, Lesson> places = new LinkedHashMap<>();

    Course(Site site, List<Page> pages) throws IOException {
        this.site = site;
        this.pages = pages;
        Path file = site.root().resolve(FILE);
        for (String line : Files.readAllLines(file)) {
            if (!line.isBlank() && !line.startsWith("#")) {
                String name = line.replaceFirst(" .*", "");
                named(name, file).ifPresent(page -> addLesson(page, line.substring(name.length())));
            }
        }
        for (Page page : pages) {
            if (page.sieve().isPresent() || page.attribute("needs").isPresent()) {
                place(page, new HashSet<>());
            }
        }
        lessons.forEach(this::checkOrder);
    }

    public List<Lesson> lessons() {
        return lessons;
    }

    /** Returns the lesson that this page is, or is a side trip from. */
    Optional<Lesson> lessonOf(Page page) {
        return Optional.ofNullable(places.get(page));
    }

    /** Returns the pages that its {@code :needs:} names, or else the page of its sieve's parent. */
    List<Page> needs(Page page) {
        String names = page.attribute("needs")
                .or(() -> page.sieve()
                        .flatMap(sieve -> sieve.description().parent())
                        .map(Description.Parent::id))
                .orElse("");
        List<Page> needed = new ArrayList<>();
        for (String name : names.split("[\\s,]+", -1)) {
            if (!name.isEmpty()) {
                named(name, page.source()).ifPresent(needed::add);
            }
        }
        return needed;
    }

    private void addLesson(Page page, String teaches) {
        Lesson lesson = new Lesson(lessons.size() + 1, page, teaches.strip(), new ArrayList<>());
        lessons.add(lesson);
        places.put(page, lesson);
    }

    /** A sieve that needs nothing goes after the last lesson, where it may assume the whole course. */
    private Lesson place(Page page, Set<Page> waiting) {
        if (places.containsKey(page)) {
            return places.get(page);
        }
        if (!waiting.add(page)) {
            site.report(page.source(), "the page needs itself, by way of other pages: correct a :needs: line");
            return lessons.get(0);
        }
        List<Page> needed = needs(page);
        int number = needed.isEmpty() ? lessons.size() : 1;
        for (Page earlier : needed) {
            number = Math.max(number, place(earlier, waiting).number());
        }
        Lesson lesson = lessons.get(number - 1);
        lesson.sideTrips().add(page);
        places.put(page, lesson);
        return lesson;
    }

    private void checkOrder(Lesson lesson) {
        if (lesson.page().attribute("needs").isEmpty()) {
            return;
        }
        for (Page needed : needs(lesson.page())) {
            Lesson place = places.get(needed);
            if (place == null || !place.page().equals(needed) || place.number() >= lesson.number()) {
                site.report(
                        lesson.page().source(),
                        "a core lesson may need only earlier core lessons, and " + needed.address() + " is not one");
            }
        }
    }

    private Optional<Page> named(String name, Path source) {
        Optional<Page> page = pages.stream().filter(each -> each.isCalled(name)).findFirst();
        if (page.isEmpty()) {
            site.report(source, "no page is called " + name);
        }
        return page;
    }
}
