package org.sieveatlas.site.e2e;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ReducedMotion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds every page but Javadoc's to the same checks. The tab itself watches the console and the requests. */
@ExtendWith(Browser.class)
@Execution(ExecutionMode.CONCURRENT)
class EveryPageIT {
    private static final long MEGABYTE = 1_000_000;

    static List<String> addresses() throws IOException {
        try (Stream<Path> files = Files.walk(Browser.SITE)) {
            return files.map(file -> Browser.SITE.relativize(file).toString().replace('\\', '/'))
                    .filter(address -> address.endsWith(".html") && !address.startsWith("javadoc/"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("addresses")
    void isSound(String address, Tab tab) throws IOException {
        // A page that holds still can be checked for contrast.
        tab.page().emulateMedia(new Page.EmulateMediaOptions().setReducedMotion(ReducedMotion.REDUCE));
        Page page = tab.openHosted(address);
        PageChecks.unfold(page);
        List<String> hostedMathematics = PageChecks.brokenMathematics(page);
        List<String> listings = PageChecks.listingsThatScroll(page);

        page.setViewportSize(390, 844);
        PageChecks.unfold(tab.open(address));
        List<String> localMathematics = PageChecks.brokenMathematics(page);
        List<String> scroll = PageChecks.sidewaysScroll(page);

        if (!address.equals("foundations.html")) { // One page stands for KaTeX's own markup.
            PageChecks.flattenMathematics(page);
        }
        page.setViewportSize(1280, 900);
        List<String> violations = PageChecks.accessibilityViolations(page);
        long bytes = bytesLoaded(tab);

        assertAll(
                address,
                () -> assertEquals(List.of(), hostedMathematics, "mathematics, from a host"),
                () -> assertEquals(List.of(), localMathematics, "mathematics, from file://"),
                () -> assertEquals(List.of(), listings, "Java listings too wide at 1280 pixels"),
                () -> assertEquals(List.of(), scroll, "sideways scroll at 390 pixels"),
                () -> assertEquals(List.of(), violations, "axe"),
                () -> assertTrue(!address.startsWith("sieves/") || bytes < MEGABYTE, "loads " + bytes + " bytes"));
    }

    private static long bytesLoaded(Tab tab) throws IOException {
        long bytes = 0;
        for (String address : tab.requested()) {
            bytes += Files.size(Browser.SITE.resolve(address));
        }
        return bytes;
    }
}
