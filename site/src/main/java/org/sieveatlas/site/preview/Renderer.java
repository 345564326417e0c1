package org.sieveatlas.site.preview;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.asciidoctor.Asciidoctor;
import org.asciidoctor.Attributes;
import org.asciidoctor.Options;
import org.asciidoctor.SafeMode;
import org.asciidoctor.log.LogRecord;
import org.asciidoctor.log.Severity;

/** Does what the Asciidoctor plugin does in the build, but stays loaded: starting it takes longer than any page. */
final class Renderer {
    private final Asciidoctor asciidoctor = Asciidoctor.Factory.create();
    private final List<String> faults = new ArrayList<>();
    private final Path root;

    Renderer(Path root) {
        this.root = root;
        // The path is pasted into Ruby, where the root's name could break it. The scripts start this JVM in the root.
        asciidoctor.requireLibrary("./site/src/asciidoctor/setup.rb");
        asciidoctor.registerLogHandler(this::note);
    }

    /** Renders each staged page to the same address in {@code rendered}, and returns the faults. */
    List<String> render(List<Path> pages, Path staged, Path rendered) throws IOException {
        faults.clear();
        for (Path page : pages) {
            Options options = Options.builder()
                    .safe(SafeMode.UNSAFE)
                    .standalone(false)
                    .toFile(false)
                    .attributes(Attributes.builder()
                            .attribute("root", root.toString())
                            .build())
                    .build();
            Path html = rendered.resolve(staged.relativize(page).toString().replaceFirst("adoc$", "html"));
            Files.createDirectories(html.getParent());
            Files.writeString(html, asciidoctor.convertFile(page.toFile(), options));
        }
        return List.copyOf(faults);
    }

    private void note(LogRecord entry) {
        if (entry.getSeverity() != Severity.DEBUG) {
            String place = entry.getCursor() == null
                    ? ""
                    : entry.getCursor().getFile() + ":" + entry.getCursor().getLineNumber() + ": ";
            faults.add(place + entry.getMessage());
        }
    }
}
