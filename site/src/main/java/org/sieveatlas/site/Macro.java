package org.sieveatlas.site;

import java.util.List;

/** What {@code name::target[a,b]} on a line of its own, or {@code name:target[a,b]} in a sentence, stands for. */
@FunctionalInterface
public interface Macro {
    /**
     * Returns HTML, in which the macro has escaped all text.
     *
     * @throws IllegalArgumentException to fail the build with a message for the page's author
     */
    String html(Page page, String target, List<String> arguments);
}
