package org.sieveatlas.site.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Browser.NewContextOptions;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import java.util.ArrayList;
import java.util.List;

/** A tab, 1280 pixels wide, that fails its test on any console error or any request outside the site. */
final class Tab implements AutoCloseable {
    private static final String FILES = Browser.SITE.toUri().toString();

    private final BrowserContext context;
    private final Page page;
    private final String host;
    private final List<String> faults = new ArrayList<>();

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

    /** Opens an address, such as {@code sieves/euler.html?n=30}, from {@code file://}. */
    Page open(String address) {
        page.navigate(FILES + address);
        return page;
    }

    /** Opens an address from the loopback server. */
    Page openHosted(String address) {
        page.navigate(host + address);
        return page;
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
        if (!url.startsWith(host) && !url.startsWith(FILES) && !url.startsWith("data:")) {
            faults.add("outside request: " + url);
        }
    }
}
