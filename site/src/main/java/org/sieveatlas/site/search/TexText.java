package org.sieveatlas.site.search;

import java.util.Map;
import java.util.regex.Pattern;

/** A rough reading of TeX as plain text, for a line of search results. A command with no symbol keeps its name. */
final class TexText {
    private static final String ARGUMENT = " *(\\{(?:[^{}]|\\{[^{}]*})*}|\\\\[a-zA-Z]+|\\w)";
    private static final String LAYOUT =
            "\\\\((begin|end)\\{\\w+}(\\{l+})?|(left|right|[bB]ig[lr]|q?quad|underline)\\b|[,;!\\\\])|&";
    private static final Pattern COMMAND = Pattern.compile("\\\\([a-zA-Z]+)");
    private static final Map<String, String> SYMBOLS = Map.ofEntries(
            Map.entry("le", "≤"),
            Map.entry("ge", "≥"),
            Map.entry("ne", "≠"),
            Map.entry("in", "∈"),
            Map.entry("equiv", "≡"),
            Map.entry("prec", "≺"),
            Map.entry("to", "→"),
            Map.entry("mid", "|"),
            Map.entry("cdot", "·"),
            Map.entry("times", "×"),
            Map.entry("dots", "…"),
            Map.entry("cdots", "…"),
            Map.entry("ldots", "…"),
            Map.entry("approx", "≈"),
            Map.entry("sim", "~"),
            Map.entry("sqrt", "√"),
            Map.entry("sum", "∑"),
            Map.entry("pi", "π"),
            Map.entry("chi", "χ"),
            Map.entry("alpha", "α"),
            Map.entry("phi", "ϕ"),
            Map.entry("varphi", "φ"),
            Map.entry("Theta", "Θ"),
            Map.entry("Delta", "Δ"),
            Map.entry("lfloor", "⌊"),
            Map.entry("rfloor", "⌋"),
            Map.entry("lceil", "⌈"),
            Map.entry("rceil", "⌉"),
            Map.entry("bmod", "mod"),
            Map.entry("pmod", "mod "));

    private TexText() {}

    static String plain(String tex) {
        String flat = tex.replaceAll(LAYOUT, " ")
                .replaceAll("\\\\t?frac" + ARGUMENT + ARGUMENT, "$1/$2")
                .replaceAll("\\\\(text|mathit|operatorname)\\{([^{}]*)}", "$2");
        return COMMAND.matcher(flat)
                .replaceAll(command -> SYMBOLS.getOrDefault(command.group(1), command.group(1)))
                .replaceAll("\\{([\\p{L}\\d]+|,)}", "$1")
                .replaceAll("(?<!\\\\)\\{", "(")
                .replaceAll("(?<!\\\\)}", ")")
                .replace("\\", "");
    }
}
