package org.sieveatlas.site.search;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A rough reading of TeX as plain text, good enough for a line of search results. */
final class TexText {
    private static final Pattern COMMAND = Pattern.compile("\\\\([a-zA-Z]+|.)");
    private static final Map<String, String> SYMBOLS = Map.ofEntries(
            Map.entry("le", "≤"),
            Map.entry("ge", "≥"),
            Map.entry("ne", "≠"),
            Map.entry("in", "∈"),
            Map.entry("mid", "|"),
            Map.entry("cdot", "·"),
            Map.entry("times", "×"),
            Map.entry("dots", "…"),
            Map.entry("ldots", "…"),
            Map.entry("approx", "≈"),
            Map.entry("sqrt", "√"),
            Map.entry("sum", "∑"),
            Map.entry("pi", "π"),
            Map.entry("chi", "χ"),
            Map.entry("alpha", "α"),
            Map.entry("varphi", "φ"),
            Map.entry("Theta", "Θ"),
            Map.entry("lfloor", "⌊"),
            Map.entry("rfloor", "⌋"),
            Map.entry("log", "log"),
            Map.entry("ln", "ln"));

    private TexText() {}

    static String plain(String tex) {
        return COMMAND.matcher(tex.replace("}{", "/"))
                .replaceAll(command -> Matcher.quoteReplacement(SYMBOLS.getOrDefault(command.group(1), "")))
                .replaceAll("[{}&]", "");
    }
}
