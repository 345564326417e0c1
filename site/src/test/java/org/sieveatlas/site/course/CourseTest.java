package org.sieveatlas.site.course;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sieveatlas.api.Catalog;
import org.sieveatlas.site.Page;
import org.sieveatlas.site.Site;

class CourseTest {
    @TempDir
    Path root;

    @Test
    void aSideTripComesAfterAllThatItNeeds() throws IOException {
        Site site = site("one", "two: one", "a: two, b", "b: one, c", "c: two", "d: one", "outside");
        assertEquals(
                List.of("one", "d", "two", "c", "b", "a", "outside"),
                Contents.discover(site).pages().stream().map(Page::title).toList());
        assertEquals(List.of(), site.problems());
    }

    @Test
    void anOrderThatCannotBeReadIsAFault() throws IOException {
        Site site = site("one: two", "two: a", "a: absent", "b: c", "c: b");
        Contents.discover(site);
        assertLinesMatch(
                List.of(
                        ".*a.adoc: no page is called absent",
                        ".*b.adoc: the page needs itself.*",
                        ".*one.adoc: .*only earlier core lessons, and two.html is not one",
                        ".*two.adoc: .*only earlier core lessons, and a.html is not one"),
                site.problems());
    }

    @Test
    void eachRealLessonSaysWhatItNeedsAndWhatToRemember() throws IOException {
        Path repository = Path.of(System.getProperty("atlas.root"));
        Course course = Contents.discover(new Site(repository, root, Catalog.load(), List.of()))
                .course();
        for (Course.Lesson lesson : course.lessons()) {
            Page page = lesson.page();
            assertTrue(lesson.number() == 1 || page.attribute("needs").isPresent(), page.address());
            assertTrue(Files.readAllLines(page.source()).contains("== What to remember"), page.address());
        }
    }

    /** Each page is a name, then a colon and what it needs. The lessons are called one and two. */
    private Site site(String... pages) throws IOException {
        Path folder = Files.createDirectories(root.resolve("course/pages"));
        Files.writeString(folder.resolveSibling("lessons.txt"), "one The first.\ntwo The second.\n");
        for (String page : pages) {
            String name = page.replaceFirst(":.*", "");
            String needs = page.equals(name) ? "" : ":needs" + page.substring(name.length());
            Files.writeString(folder.resolve(name + ".adoc"), "= " + name + "\n" + needs + "\n");
        }
        return new Site(root, root.resolve("out"), Catalog.of(List.of()), List.of());
    }
}
