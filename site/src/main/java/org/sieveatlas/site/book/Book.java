package org.sieveatlas.site.book;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentNameDestinationDictionary;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageDestination;
import org.sieveatlas.api.Catalog;
import org.sieveatlas.site.Site;
import org.sieveatlas.site.course.Contents;
import org.sieveatlas.site.preview.Preview;

/** {@code Book ROOT}, which {@code site/book} runs. */
public final class Book {
    private static final List<String> APPENDICES = List.of("glossary.html", "bibliography.html");
    private static final Duration LONGEST_PRINTING = Duration.ofMinutes(5);

    private Book() {}

    public static void main(String[] args) throws InterruptedException {
        try {
            System.out.println("Wrote " + write(Path.of(args[0])));
            System.exit(0);
        } catch (IOException | IllegalArgumentException e) {
            System.err.println("book: " + e.getMessage());
            System.exit(1);
        }
    }

    private static Path write(Path root) throws IOException, InterruptedException {
        Path browser = Chromium.find().orElseThrow(() -> new IOException(Chromium.MISSING));
        Path folder = root.resolve("site/target/book");
        List<String> lessons =
                Contents.discover(new Site(root, folder, Catalog.load(), List.of())).course().lessons().stream()
                        .map(lesson -> lesson.page().address())
                        .toList();
        List<String> names = Stream.concat(lessons.stream(), APPENDICES.stream())
                .map(address -> address.replace(".html", ""))
                .toList();
        if (!Preview.draftInto(folder, root, names)) {
            throw new IOException("the pages have the faults above");
        }
        Manuscript manuscript = new Manuscript(folder, lessons, APPENDICES);
        Path html = folder.resolve("book.html");
        Path pdf = folder.resolveSibling("sieve-atlas.pdf");

        // Chromium cannot print the number of a link's page, so a first printing finds the numbers.
        Map<String, Integer> numbers = Map.of();
        for (int printing = 0; printing < 4; printing++) {
            Files.writeString(html, manuscript.html(numbers));
            print(browser, html, pdf, LONGEST_PRINTING);
            Map<String, Integer> found = pageNumbers(pdf);
            if (found.equals(numbers)) {
                return pdf;
            }
            numbers = found;
        }
        throw new IOException("the page numbers change with each printing, so " + pdf + " has some wrong");
    }

    static void print(Path browser, Path html, Path pdf, Duration limit) throws IOException, InterruptedException {
        Files.deleteIfExists(pdf);
        List<String> command = new ArrayList<>(List.of(browser.toString(), "--headless", "--no-first-run"));
        command.addAll(Chromium.FLAGS);
        if ("root".equals(System.getProperty("user.name"))) {
            command.add("--no-sandbox"); // Chromium will not start as root otherwise.
        }
        command.addAll(List.of(
                "--user-data-dir=" + html.resolveSibling("profile"),
                "--virtual-time-budget=20000",
                "--no-pdf-header-footer",
                "--generate-pdf-document-outline",
                "--print-to-pdf=" + pdf,
                html.toUri().toString()));
        Path log = html.resolveSibling("browser.log");
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        if (!process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS)) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            throw new IOException(browser + " had not ended after " + limit.toSeconds() + " seconds; see " + log);
        }
        if (!Files.exists(pdf)) {
            throw new IOException(browser + " printed nothing; see " + log);
        }
    }

    private static Map<String, Integer> pageNumbers(Path pdf) throws IOException {
        Map<String, Integer> numbers = new HashMap<>();
        try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
            PDDocumentNameDestinationDictionary anchors =
                    document.getDocumentCatalog().getDests();
            if (anchors == null) {
                throw new IOException(pdf + " has no links; print it with a newer browser");
            }
            for (COSName name : anchors.getCOSObject().keySet()) {
                PDPageDestination place = (PDPageDestination) anchors.getDestination(name.getName());
                numbers.put(name.getName(), place.retrievePageNumber() + 1);
            }
        }
        return numbers;
    }
}
