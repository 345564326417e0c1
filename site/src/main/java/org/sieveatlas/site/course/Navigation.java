package org.sieveatlas.site.course;

import java.util.List;
import java.util.Optional;
import org.jsoup.nodes.Element;
import org.sieveatlas.site.ApiDocs;
import org.sieveatlas.site.Page;
import org.sieveatlas.site.course.Course.Lesson;

/** Every link that follows the reading order, as one page shows it. They all come from one {@link Contents}. */
public record Navigation(Contents contents, Page page) {
    /** Returns the words above the page's title. */
    public String place() {
        return lesson().map(lesson -> isLesson()
                        ? "Lesson " + lesson.number() + " of " + lessons().size()
                        : "Side trip from lesson " + lesson.number())
                .orElseGet(() -> contents.partOf(page).title());
    }

    /** Returns the sentence that says what to read first, if the page is in the course. */
    public Optional<Element> needs() {
        if (lesson().isEmpty()) {
            return Optional.empty();
        }
        List<Page> needed = contents.course().needs(page);
        Element line = new Element("p").addClass("needs");
        line.appendElement("b").text("Before this page: ");
        for (int i = 0; i < needed.size(); i++) {
            link(line.appendText(i == 0 ? "" : "; "), needed.get(i));
        }
        if (needed.isEmpty()) {
            line.appendText(isLesson() ? "loops, arrays and proof by induction" : "the core lessons");
        }
        return Optional.of(line.appendText("."));
    }

    /** Returns the whole course as a numbered list, for the home page. */
    public Element outline() {
        Element list = new Element("ol").addClass("course");
        for (Lesson lesson : lessons()) {
            Element item = list.appendElement("li");
            link(item, lesson.page());
            item.appendElement("p").text(lesson.teaches());
            if (!lesson.sideTrips().isEmpty()) {
                Element trips = item.appendElement("p").addClass("trips").text("Side trips: ");
                lesson.sideTrips().forEach(trip -> link(trips.appendText(trips.childrenSize() > 0 ? " · " : ""), trip));
            }
        }
        return list;
    }

    public void fillSidebar(Element sidebar, Element article) {
        Element list = sidebar;
        for (Contents.Part part : contents.parts()) {
            sidebar.appendElement("p").addClass("part").text(part.title());
            list = sidebar.appendElement("ul");
            for (Page target : part.pages()) {
                Optional<Lesson> lesson = contents.course().lessonOf(target);
                if (lesson.isEmpty()) {
                    entry(list, target, article);
                } else if (lesson.get().page().equals(target)) {
                    lessonEntry(list, lesson.get(), article);
                }
            }
        }
        list.appendElement("li")
                .appendElement("a")
                .attr("href", page.href(ApiDocs.ADDRESS))
                .text("Javadoc");
    }

    /** From a lesson, Next is the next lesson. From a side trip it is the next side trip, and then the next lesson. */
    public void fillNeighbours(Element navigation) {
        List<Page> way = contents.pages().stream().filter(this::isOnTheWay).toList();
        int index = way.indexOf(page);
        if (index > 0) {
            neighbour(navigation, way.get(index - 1), "prev", "Previous");
        }
        if (index + 1 < way.size()) {
            neighbour(navigation, way.get(index + 1), "next", "Next");
        }
        if (isLesson() && !lesson().orElseThrow().sideTrips().isEmpty()) {
            navigation.after(sideTrips(lesson().orElseThrow()));
        }
    }

    private boolean isOnTheWay(Page target) {
        Optional<Lesson> place = contents.course().lessonOf(target);
        return place.isEmpty() || place.get().page().equals(target) || (!isLesson() && place.equals(lesson()));
    }

    private void neighbour(Element navigation, Page target, String relation, String word) {
        String kind = contents.course()
                .lessonOf(target)
                .map(lesson -> lesson.page().equals(target) ? ": lesson " + lesson.number() : ": side trip")
                .orElse("");
        link(navigation, target).attr("rel", relation).prependElement("small").text(word + kind + " ");
    }

    private Element sideTrips(Lesson lesson) {
        Element trips = new Element("nav").addClass("side-trips").attr("aria-label", "Side trips");
        trips.appendElement("p").addClass("part").text("Side trips: no lesson depends on these");
        Element list = trips.appendElement("ul");
        for (Page trip : lesson.sideTrips()) {
            Element item = list.appendElement("li");
            link(item, trip);
            trip.sieve()
                    .ifPresent(sieve -> item.appendText(" ")
                            .appendElement("small")
                            .text(sieve.description().summary()));
        }
        return trips;
    }

    private void lessonEntry(Element list, Lesson lesson, Element article) {
        Element item = entry(list, lesson.page(), article).addClass("lesson");
        item.expectFirst("a").prependElement("span").text(lesson.number() + " ");
        int count = lesson.sideTrips().size();
        if (count > 0) {
            Element trips = item.appendElement("details").attr("open", lesson().equals(Optional.of(lesson)));
            trips.appendElement("summary").text(count + (count == 1 ? " side trip" : " side trips"));
            Element tripList = trips.appendElement("ul");
            lesson.sideTrips().forEach(trip -> entry(tripList, trip, article));
        }
    }

    private Element entry(Element list, Page target, Element article) {
        Element item = list.appendElement("li");
        Element link = link(item, target);
        if (target.equals(page)) {
            link.attr("aria-current", "page");
            listSections(item, article);
        }
        return item;
    }

    private static void listSections(Element item, Element article) {
        Element sections = new Element("ul").addClass("sections");
        for (Element heading : article.select("h2[id]")) {
            Element words = heading.clone();
            words.select("a").unwrap();
            sections.appendElement("li")
                    .appendElement("a")
                    .attr("href", "#" + heading.id())
                    .appendChildren(words.childNodes());
        }
        if (sections.childrenSize() > 1) {
            item.appendChild(sections);
        }
    }

    private Element link(Element parent, Page target) {
        return parent.appendElement("a")
                .attr("href", page.href(target.address()))
                .text(target.isCalled("index") ? "Home" : target.title());
    }

    private List<Lesson> lessons() {
        return contents.course().lessons();
    }

    private Optional<Lesson> lesson() {
        return contents.course().lessonOf(page);
    }

    private boolean isLesson() {
        return lesson().filter(lesson -> lesson.page().equals(page)).isPresent();
    }
}
