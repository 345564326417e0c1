package org.sieveatlas.site.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Browser.NewContextOptions;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A tab, 1280 pixels wide, that fails its test on any console error or any request outside the site. */
final class Tab implements AutoCloseable {
    private static final String FILES = Browser.SITE.toUri().toString();

    private final BrowserContext context;
    private final Page page;
    private final String host;
    private final List<String> faults = new ArrayList<>();
    private final Set<String> requested = new LinkedHashSet<>();

    Tab(com.microsoft.playwright.Browser browser, SiteServer server) {
        host = server.url();
        context = browser.newContext(
                new NewContextOptions().setViewportSize(1280, 900).setHasTouch(true));
        context.setDefaultTimeout(Browser.PATIENCE_MILLIS);
        page = context.newPage();
        page.onPageError(error -> faults.add("uncaught: " + error));
        page.onConsoleMessage(message -> {
            if (message.type().equals("error")) {
                faults.add("console: " + message.text() + " at " + message.location());
            }
        });
        page.onRequest(request -> noteRequest(request.url()));
    }

    /** Returns the page, to set it up before opening an address. */
    Page page() {
        return page;
    }

    /** Opens an address, such as {@code sieves/euler.html#n=30}, from {@code file://}. */
    Page open(String address) {
        page.navigate(FILES + address);
        return page;
    }

    /** Opens an address from the loopback server. */
    Page openHosted(String address) {
        page.navigate(host + address);
        return page;
    }

    /** Returns the address of every file of the site that this tab has asked for. */
    Set<String> requested() {
        return Set.copyOf(requested);
    }

    /** Returns the faults so far, and forgets them. */
    List<String> takeFaults() {
        page.evaluate("0"); // Playwright delivers events only during a call.
        List<String> taken = List.copyOf(faults);
        faults.clear();
        return taken;
    }

    @Override
    public void close() {
        try (context) {
            assertEquals(List.of(), takeFaults(), page.url());
        }
    }

    private void noteRequest(String url) {
        String root = url.startsWith(host) ? host : FILES;
        if (url.startsWith(root)) {
            requested.add(url.substring(root.length()).replaceFirst("[?#].*", ""));
        } else if (!url.startsWith("data:")) {
            faults.add("outside request: " + url);
        }
    }
}
