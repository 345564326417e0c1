package org.sieveatlas.site.proofs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Element;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.site.Folders;
import org.sieveatlas.site.Page;
import org.sieveatlas.site.Plugin;
import org.sieveatlas.site.Site;

/**
 * Adds {@code proved::[]}, the table of what is proved; {@code proof-files::[]}, links to the proofs; and a line to the
 * fact box of each proved sieve.
 */
public final class Proofs implements Plugin {
    private final List<Path> files = new ArrayList<>();
    private final Map<String, Model> modelsById = new HashMap<>();

    @Override
    public void install(Site site) throws IOException {
        files.addAll(list(site.root().resolve("proofs/shared"), ".mlw"));
        for (Path family : list(site.root(), "")) {
            files.addAll(list(family.resolve("src/proofs"), ".mlw"));
        }
        for (Path file : files) {
            read(site, file);
        }
        site.addBareBlock("proved", page -> table(site.catalog().sieves(), page));
        site.addBareBlock("proof-files", this::links);
        site.addDecorator((page, article) -> page.sieve().ifPresent(sieve -> markFactBox(sieve, page, article)));
    }

    private void read(Site site, Path file) throws IOException {
        String source = Files.readString(file);
        site.write(addressOf(file), source);
        String id = nameOf(file).replace('_', '-');
        try {
            Model.read(source, Files.readString(site.root().resolve("proofs/shared/claims.mlw")))
                    .ifPresent(model ->
                            modelsById.put(site.catalog().get(id).description().id(), model));
        } catch (IllegalArgumentException e) {
            site.report(file, e.getMessage());
        }
    }

    /** The line spells out the model's claims, because the same box holds promises and bounds that no claim covers. */
    void markFactBox(Sieve sieve, Page page, Element article) {
        Model model = modelsById.get(sieve.description().id());
        Element box = article.selectFirst(".fact-box");
        if (model == null || box == null) {
            return;
        }
        Element row = box.appendElement("div");
        row.appendElement("dt").text("Proof");
        Element entry = row.appendElement("dd");
        entry.appendElement("a").attr("href", page.href("proofs.html#proved")).text("Checked by machine");
        entry.appendText(": the algorithm " + String.join(". It ", model.claims()) + ". ");
        entry.appendElement("small")
                .text("The proof covers only these claims. The Java is tested against the algorithm."
                        + (model.gaps().isEmpty() ? "" : " The proof leaves out some details of the Java."));
    }

    private Element table(List<Sieve> sieves, Page page) {
        List<String> shared = sharedClaims();
        Element table = new Element("table").addClass("tableblock");
        Element head = table.appendElement("thead").appendElement("tr");
        head.appendElement("th").attr("scope", "col").text("Sieve");
        head.appendElement("th").attr("scope", "col").text("What more is proved");
        Element body = table.appendElement("tbody");
        List<Element> unproved = new ArrayList<>();
        for (Sieve sieve : sieves) {
            Description description = sieve.description();
            Element link = page.linkTo(description);
            Model model = modelsById.get(description.id());
            if (model == null) {
                unproved.add(link);
                continue;
            }
            Element row = body.appendElement("tr");
            row.appendElement("td").appendChild(link);
            List<String> more = new ArrayList<>(model.claims());
            more.removeAll(shared);
            Element cell = row.appendElement("td").text(more.isEmpty() ? "Nothing." : "It " + and(more) + ".");
            for (String gap : model.gaps()) {
                cell.appendText(" ").appendElement("em").text("Not proved: " + gap + ".");
            }
        }
        String opening = "For each of these sieves, and every n up to its limit, the algorithm " + and(shared) + ".";
        Element block = new Element("div");
        if (!shared.isEmpty()) {
            block.appendChild(paragraph(opening, List.of()));
        }
        block.appendChild(table);
        return unproved.isEmpty()
                ? block
                : block.appendChild(paragraph("No machine has checked the proofs of these: ", unproved));
    }

    /** The claims that every model makes, which are said once, above the table. */
    private List<String> sharedClaims() {
        return modelsById.values().stream()
                .flatMap(model -> model.claims().stream())
                .filter(claim -> modelsById.values().stream()
                        .allMatch(model -> model.claims().contains(claim)))
                .distinct()
                .toList();
    }

    private static String and(List<String> claims) {
        return String.join(", and ", claims);
    }

    private Element links(Page page) {
        return paragraph(
                "The proofs in full: ",
                files.stream()
                        .map(file -> new Element("a")
                                .attr("href", page.href(addressOf(file)))
                                .text(file.getFileName().toString()))
                        .toList());
    }

    private static Element paragraph(String opening, List<Element> links) {
        Element paragraph = new Element("p").text(opening);
        for (int i = 0; i < links.size(); i++) {
            paragraph.appendChild(links.get(i)).appendText(i + 1 < links.size() ? "; " : ".");
        }
        return new Element("div").addClass("paragraph").appendChild(paragraph);
    }

    /** The ending .txt makes a browser show the file, where it would save a .mlw. */
    private static String addressOf(Path file) {
        return "models/" + nameOf(file) + ".txt";
    }

    private static String nameOf(Path file) {
        return file.getFileName().toString().replaceFirst("\\.mlw$", "");
    }

    /** Leaves out hidden entries, because {@code proofs/check} does not read them. */
    private static List<Path> list(Path folder, String ending) throws IOException {
        return Folders.in(folder, ending).stream()
                .filter(entry -> !entry.getFileName().toString().startsWith("."))
                .toList();
    }
}
