package org.sieveatlas.site;

import java.io.IOException;
import java.util.List;
import org.jsoup.nodes.Element;

/** What {@code name::target[a,b]} on a line of its own, or {@code name:target[a,b]} in a sentence, stands for. */
@FunctionalInterface
public interface Macro {
    /**
     * Returns an element and not HTML, so that no text can go unescaped.
     *
     * @throws IllegalArgumentException to fail the build with a message for the page's author
     */
    Element build(Page page, String target, List<String> arguments) throws IOException;

    /** Reads a number that a page's author wrote. */
    static int number(String name, String text, int least, int most) {
        int value = text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : -1;
        if (value < least || value > most) {
            throw new IllegalArgumentException(
                    name + " is '" + text + "', and must be a number from " + least + " to " + most);
        }
        return value;
    }
}
