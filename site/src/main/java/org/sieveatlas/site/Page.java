package org.sieveatlas.site;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.Sieve;

/** One page: where it comes from, where it goes, and the scripts and styles that its blocks ask for. */
public final class Page {
    private static final Pattern ATTRIBUTE = Pattern.compile(":([\\w-]+):(.*)");

    private final String address;
    private final Path source;
    private final String title;
    private final Optional<Sieve> sieve;
    private final Set<String> scripts = new LinkedHashSet<>();
    private final Set<String> styles = new LinkedHashSet<>();
    private final Map<String, String> attributes = new HashMap<>();

    Page(String address, Path source, String title, Optional<Sieve> sieve) {
        this.address = address;
        this.source = source;
        this.title = title;
        this.sieve = sieve;
    }

    /** Returns a page with the attributes that stand before its source's first blank line. */
    public static Page read(String address, Path source, String title, Optional<Sieve> sieve) throws IOException {
        Page page = new Page(address, source, title, sieve);
        String text = Files.exists(source) ? Files.readString(source) : "";
        text.strip()
                .lines()
                .takeWhile(line -> !line.isBlank())
                .map(ATTRIBUTE::matcher)
                .filter(Matcher::matches)
                .forEach(
                        line -> page.attributes.put(line.group(1), line.group(2).strip()));
        return page;
    }

    /** Returns the address of the page of the sieve with this id. */
    public static String addressOf(String sieveId) {
        return "sieves/" + sieveId + ".html";
    }

    /** Returns the page's path from the site's root, such as {@code sieves/euler.html}. */
    public String address() {
        return address;
    }

    /** Returns the page's AsciiDoc file. */
    public Path source() {
        return source;
    }

    /** Returns the title, as plain text. */
    public String title() {
        return title;
    }

    /** Returns the sieve whose page this is, if any. */
    public Optional<Sieve> sieve() {
        return sieve;
    }

    /** Returns the sieve whose page this is, for a macro that needs one. */
    public Sieve ownSieve() {
        return sieve.orElseThrow(() -> new IllegalArgumentException("written like this, it belongs on a sieve's page"));
    }

    /** Returns the relative link from this page to an address. */
    public String href(String target) {
        return "../".repeat((int) address.chars().filter(c -> c == '/').count()) + target;
    }

    /** Returns a link from this page to a sieve's, with its title as the text. */
    public Element linkTo(Description target) {
        return new Element("a").attr("href", href(addressOf(target.id()))).text(target.title());
    }

    /** Returns an attribute set in the page's first lines, such as {@code stepper-n}. */
    public Optional<String> attribute(String name) {
        return Optional.ofNullable(attributes.get(name));
    }

    /** Loads the classic script at this address: deferred, once, and in the order of asking. */
    public void addScript(String script) {
        scripts.add(script);
    }

    /** Loads the style sheet at this address, once, after the theme's. */
    public void addStyle(String style) {
        styles.add(style);
    }

    /** Tells whether an author means this page by {@code name}: a sieve's id, or an address without its ending. */
    public boolean isCalled(String name) {
        return address.equals(name + ".html") || address.equals(addressOf(name));
    }

    Set<String> scripts() {
        return scripts;
    }

    Set<String> styles() {
        return styles;
    }
}
