package org.sieveatlas.site.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Browser.NewContextOptions;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.ConsoleMessage;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Request;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.Media;
import com.microsoft.playwright.options.ReducedMotion;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * A tab, 1280 pixels wide, that fails its test on any console error or any request outside the site. A new tab takes
 * seconds to warm, so tests borrow one in turn, unless they set it up before opening an address.
 */
final class Tab implements AutoCloseable {
    private static final String FILES = Browser.SITE.toUri().toString();
    private static final int WIDTH = 1280;
    private static final int HEIGHT = 900;

    private final Page shared;
    private final String host;
    private final List<String> faults = new ArrayList<>();
    private final Consumer<String> onError = this::noteError;
    private final Consumer<ConsoleMessage> onMessage = this::noteMessage;
    private final Consumer<Request> onRequest = this::noteRequest;

    /** Null until the test first uses the tab. */
    private Page page;

    private boolean borrowed;

    Tab(Page shared, SiteServer server) {
        this.shared = shared;
        host = server.url();
    }

    /** Returns a page that shares no storage, clock or permission with any other. */
    static Page newPage(com.microsoft.playwright.Browser browser) {
        BrowserContext context = browser.newContext(
                new NewContextOptions().setViewportSize(WIDTH, HEIGHT).setHasTouch(true));
        context.setDefaultTimeout(Browser.PATIENCE_MILLIS);
        return context.newPage();
    }

    /** Returns the page. If nothing is open yet it is the test's own, to be set up in any way. */
    Page page() {
        if (page == null) {
            watch(newPage(shared.context().browser()));
        }
        return page;
    }

    /** Returns the page that tests borrow in turn. Only its size and its emulated media may be set up. */
    Page borrow() {
        if (page == null) {
            borrowed = true;
            watch(shared);
        }
        return page;
    }

    /** Opens an address, such as {@code sieves/euler.html?n=30}, from {@code file://}. */
    Page open(String address) {
        return navigate(FILES + address);
    }

    /** Opens an address from the loopback server. */
    Page openHosted(String address) {
        return navigate(host + address);
    }

    /** Returns the faults so far, and forgets them. */
    List<String> takeFaults() {
        page().evaluate("0"); // Playwright delivers events only during a call.
        List<String> taken = List.copyOf(faults);
        faults.clear();
        return taken;
    }

    @Override
    public void close() {
        if (page == null) {
            return;
        }
        try {
            assertEquals(List.of(), takeFaults(), page.url());
        } finally {
            if (borrowed) {
                giveBack();
            } else {
                page.context().close();
            }
        }
    }

    private Page navigate(String url) {
        borrow().navigate(url);
        return page;
    }

    private void watch(Page chosen) {
        page = chosen;
        page.onPageError(onError);
        page.onConsoleMessage(onMessage);
        page.onRequest(onRequest);
    }

    private void giveBack() {
        page.waitForLoadState(); // The test may have ended on following a link.
        page.evaluate("() => { document.body.hidden = true; localStorage.clear(); }");
        page.offPageError(onError);
        page.offConsoleMessage(onMessage);
        page.offRequest(onRequest);
        page.setViewportSize(WIDTH, HEIGHT);
        page.emulateMedia(new Page.EmulateMediaOptions()
                .setMedia(Media.SCREEN)
                .setColorScheme(ColorScheme.LIGHT)
                .setReducedMotion(ReducedMotion.NO_PREFERENCE));
    }

    private void noteError(String error) {
        faults.add("uncaught: " + error);
    }

    private void noteMessage(ConsoleMessage message) {
        if (message.type().equals("error")) {
            faults.add("console: " + message.text() + " at " + message.location());
        }
    }

    private void noteRequest(Request request) {
        String url = request.url();
        if (!url.startsWith(host) && !url.startsWith(FILES) && !url.startsWith("data:")) {
            faults.add("outside request: " + url);
        }
    }
}
