package org.sieveatlas.site;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Follows every link of a written page, since Asciidoctor checks none that leaves its page. */
final class LinkChecker {
    private final Site site;
    private final Set<String> unwritten;
    private final Map<Path, Set<String>> anchors = new HashMap<>();

    /** Links to the {@code unwritten} addresses, which a draft leaves out, are taken on trust. */
    LinkChecker(Site site, Set<String> unwritten) {
        this.site = site;
        this.unwritten = unwritten;
    }

    void check(Page page, Document document) throws IOException {
        Set<String> ids = new HashSet<>();
        for (Element element : document.select("[id]")) {
            if (!ids.add(element.id())) {
                site.report(page.source(), "two elements have the id " + element.id() + ": give one another anchor");
            }
        }
        for (Element element : document.select("[href], [src]")) {
            String link = element.attr(element.hasAttr("href") ? "href" : "src");
            try {
                follow(page, new URI(link), element.nameIs("a"));
            } catch (URISyntaxException e) {
                site.report(page.source(), "broken link: " + e.getMessage());
            }
        }
    }

    private void follow(Page page, URI link, boolean onlyWhenClicked) throws IOException {
        if (link.isAbsolute() || link.getRawAuthority() != null) {
            if (!onlyWhenClicked) {
                site.report(page.source(), link + " would be loaded from the network: keep a copy in site/src/assets");
            }
            return;
        }
        String address = link.getPath().isEmpty()
                ? page.address()
                : URI.create(page.address()).resolve(link).getPath();
        if (unwritten.contains(address) || (site.isDraft() && address.startsWith(ApiDocs.FOLDER))) {
            return;
        }
        Path file = site.output().resolve(address);
        if (address.startsWith("/") || address.startsWith("../") || !Files.isRegularFile(file)) {
            site.report(page.source(), "broken link " + link + ": the site has no " + address);
        } else if (link.getFragment() != null && !anchorsIn(file).contains(link.getFragment())) {
            site.report(page.source(), "broken link " + link + ": " + address + " has no anchor " + link.getFragment());
        }
    }

    private Set<String> anchorsIn(Path file) throws IOException {
        if (!anchors.containsKey(file)) {
            anchors.put(file, new HashSet<>(Jsoup.parse(file).select("[id]").eachAttr("id")));
        }
        return anchors.get(file);
    }
}
