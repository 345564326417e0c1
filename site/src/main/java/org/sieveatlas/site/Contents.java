package org.sieveatlas.site;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.Sieve;

/** Every page, in reading order, found from the catalogue and from the folders of pages. */
record Contents(List<Part> parts) {
    /** A headed run of pages in the sidebar. */
    record Part(String title, List<Page> pages) {}

    private static final List<String> BEFORE_THE_SIEVES = List.of("index.html", "foundations.html");

    /** The order within a folder. Pages that are not named follow, by name. */
    private static final List<String> ORDER = List.of(
            "index",
            "foundations",
            "family-tree",
            "race",
            "comparison",
            "claims",
            "factor-tables",
            "bibliography",
            "library",
            "command-line",
            "adding-a-sieve",
            "architecture",
            "testing",
            "benchmarks");

    static Contents discover(Site site) throws IOException {
        List<Page> general = pagesIn(site, site.root().resolve("site/src/pages"), "");
        List<Page> opening = general.stream()
                .filter(page -> BEFORE_THE_SIEVES.contains(page.address()))
                .toList();
        general.removeAll(opening);

        List<Part> parts = new ArrayList<>();
        parts.add(new Part("Begin", opening));
        parts.addAll(families(site));
        parts.add(new Part("Across the families", general));
        parts.add(new Part("Manual", pagesIn(site, site.root().resolve("docs"), "manual/")));
        parts.removeIf(part -> part.pages().isEmpty());
        return new Contents(parts);
    }

    List<Page> pages() {
        return parts.stream().flatMap(part -> part.pages().stream()).toList();
    }

    Part partOf(Page page) {
        return parts.stream()
                .filter(part -> part.pages().contains(page))
                .findFirst()
                .orElseThrow();
    }

    private static List<Part> families(Site site) throws IOException {
        Map<String, List<Page>> families = new LinkedHashMap<>();
        for (Sieve sieve : site.catalog().sieves()) {
            Description description = sieve.description();
            Path source = sievePages(site, description.family()).resolve(description.id() + ".adoc");
            families.computeIfAbsent(description.family(), family -> new ArrayList<>())
                    .add(new Page(Page.addressOf(description.id()), source, description.title(), Optional.of(sieve)));
        }
        List<Part> parts = new ArrayList<>();
        for (Map.Entry<String, List<Page>> family : families.entrySet()) {
            parts.add(new Part(familyTitle(site, family.getKey()), family.getValue()));
            reportStrayPages(site, family.getKey(), family.getValue());
        }
        return parts;
    }

    private static Path sievePages(Site site, String family) {
        return site.root().resolve(family).resolve("src/site/sieves");
    }

    private static String familyTitle(Site site, String family) throws IOException {
        Path file = sievePages(site, family).resolveSibling("family-title.txt");
        return Files.exists(file)
                ? Files.readString(file).strip()
                : family.substring(0, 1).toUpperCase(Locale.ROOT)
                        + family.substring(1).replace('-', ' ');
    }

    private static void reportStrayPages(Site site, String family, List<Page> pages) throws IOException {
        for (Path source : sources(sievePages(site, family))) {
            if (pages.stream().noneMatch(page -> page.source().equals(source))) {
                site.report(
                        source,
                        "no sieve of this family has the id " + name(source) + ": add its class to " + family
                                + "/src/main/resources/META-INF/services/" + Sieve.class.getName());
            }
        }
    }

    private static List<Page> pagesIn(Site site, Path folder, String prefix) throws IOException {
        List<Page> pages = new ArrayList<>();
        for (Path source : sources(folder)) {
            pages.add(new Page(prefix + name(source) + ".html", source, title(site, source), Optional.empty()));
        }
        return pages;
    }

    private static String title(Site site, Path source) throws IOException {
        for (String line : Files.readAllLines(source)) {
            if (line.startsWith("= ")) {
                return line.substring(2).strip();
            }
        }
        site.report(source, "the page has no title: begin it with a line such as \"= Title\"");
        return name(source);
    }

    private static List<Path> sources(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".adoc"))
                    .sorted(Comparator.comparingInt(Contents::rank).thenComparing(Contents::name))
                    .toList();
        }
    }

    private static int rank(Path source) {
        return ORDER.contains(name(source)) ? ORDER.indexOf(name(source)) : ORDER.size();
    }

    private static String name(Path source) {
        String file = source.getFileName().toString();
        return file.substring(0, file.length() - ".adoc".length());
    }
}
