package org.sieveatlas.site;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.asciidoctor.Asciidoctor;
import org.asciidoctor.Attributes;
import org.asciidoctor.Options;
import org.asciidoctor.SafeMode;
import org.asciidoctor.ast.Document;
import org.asciidoctor.ast.PhraseNode;
import org.asciidoctor.ast.StructuralNode;
import org.asciidoctor.extension.BlockMacroProcessor;
import org.asciidoctor.extension.InlineMacroProcessor;
import org.asciidoctor.log.LogRecord;
import org.asciidoctor.log.Severity;
import org.jsoup.nodes.Element;

/** Turns AsciiDoc into an {@code <article>}, with the site's macros expanded and every warning reported. */
final class Converter implements AutoCloseable {
    private static final Pattern BLOCK_MACRO = Pattern.compile("[a-z][\\w-]*::\\S*\\[.*]");

    /** Asciidoctor would print each message here as well. The field keeps the logger, and so its level, alive. */
    private static final Logger ECHO = Logger.getLogger("asciidoctor");

    private final Site site;
    private final Asciidoctor asciidoctor = Asciidoctor.Factory.create();
    private Page page;

    Converter(Site site) {
        this.site = site;
        ECHO.setLevel(Level.OFF);
        asciidoctor.registerLogHandler(this::report);
        site.blocks()
                .forEach((name, macro) -> asciidoctor.javaExtensionRegistry().blockMacro(new Block(name, macro)));
        site.inlineMacros()
                .forEach((name, macro) -> asciidoctor.javaExtensionRegistry().inlineMacro(new Inline(name, macro)));
    }

    Element convert(Page next) throws IOException {
        page = next;
        Document document = asciidoctor.load(Files.readString(page.source()), options());
        rememberAttributes(document);
        Element article = new Element("article").html(document.convert());
        for (Element paragraph : article.select(".paragraph > p")) {
            if (BLOCK_MACRO.matcher(paragraph.text()).matches()
                    && paragraph.children().isEmpty()) {
                site.report(
                        page.source(),
                        paragraph.text() + " is no block of this site; the blocks are "
                                + String.join(", ", site.blocks().keySet()));
            }
        }
        return article;
    }

    @Override
    public void close() {
        asciidoctor.close();
    }

    private Options options() {
        Attributes attributes = Attributes.builder()
                .attribute("root", site.root().toString())
                .attribute("attribute-missing", "warn")
                .attribute("source-highlighter", "rouge")
                .attribute("idprefix", "")
                .attribute("idseparator", "-")
                .attribute("example-caption!", "")
                .attribute("table-caption!", "")
                .attribute("figure-caption!", "")
                .build();
        return Options.builder()
                .safe(SafeMode.UNSAFE) // Pages include code from other modules.
                .baseDir(page.source().getParent().toFile())
                .attributes(attributes)
                .build();
    }

    private void rememberAttributes(Document document) {
        Map<String, String> attributes = new HashMap<>();
        document.getAttributes().forEach((name, value) -> attributes.put(name, String.valueOf(value)));
        page.setAttributes(attributes);
    }

    private void report(LogRecord record) {
        if (record.getSeverity() != Severity.DEBUG) {
            String line = record.getCursor() == null
                    ? ""
                    : "line " + record.getCursor().getLineNumber() + ": ";
            site.report(page.source(), line + record.getMessage());
        }
    }

    private String expand(String name, Macro macro, String target, Map<String, Object> attributes) {
        List<String> arguments = new ArrayList<>();
        for (int i = 1; attributes.get(Integer.toString(i)) != null; i++) {
            arguments.add(attributes.get(Integer.toString(i)).toString());
        }
        try {
            return macro.html(page, target == null ? "" : target, arguments);
        } catch (IllegalArgumentException e) {
            site.report(page.source(), name + target + arguments + ": " + e.getMessage());
            return "?";
        }
    }

    /** Public, as is {@link Inline}, because JRuby calls it by reflection. */
    public final class Block extends BlockMacroProcessor {
        private final Macro macro;

        private Block(String name, Macro macro) {
            super(name);
            this.macro = macro;
        }

        @Override
        public StructuralNode process(StructuralNode parent, String target, Map<String, Object> attributes) {
            rememberAttributes(parent.getDocument());
            String html = expand(getName() + "::", macro, target, attributes);
            return createBlock(parent, "pass", "<div class=\"generated\">" + html + "</div>");
        }
    }

    public final class Inline extends InlineMacroProcessor {
        private final Macro macro;

        private Inline(String name, Macro macro) {
            super(name);
            this.macro = macro;
        }

        @Override
        public PhraseNode process(StructuralNode parent, String target, Map<String, Object> attributes) {
            return createPhraseNode(parent, "quoted", expand(getName() + ":", macro, target, attributes));
        }
    }
}
