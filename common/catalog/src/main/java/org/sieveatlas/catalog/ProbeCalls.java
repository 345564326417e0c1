package org.sieveatlas.catalog;

import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the probe in formatted Java, whether a whole file or a few lines: each statement that calls it, each
 * {@code for} or {@code if} that does nothing else, and its import, field, parameters and arguments. The variable
 * must be named {@code probe}.
 */
public final class ProbeCalls {
    private static final Pattern COMMENT_OR_LITERAL = Pattern.compile(
            "//[^\\n]*|/\\*.*?\\*/|\"\"\".*?\"\"\"|\"(?:[^\"\\\\\\n]|\\\\.)*+\"|'(?:[^'\\\\\\n]|\\\\.)++'",
            Pattern.DOTALL);

    private static final String END_OF_LINE = " *\\r?(?:\\n|\\z)";
    private static final String PASSED = "(?:(?:Probe )?probe|Probe\\.NONE)";

    /** Applied in order, each to what the ones before have left. */
    private static final List<Pattern> RULES = List.of(
            lines("if \\(probe != Probe\\.NONE\\) \\{(?s:.*?)\\n\\1}"),
            lines("(?:this\\.)?probe(?:\\.\\w+\\(| = )[^;]*;"),
            lines("import [\\w.]+\\.Probe;|(?:private )?(?:final )?Probe probe;"),
            Pattern.compile(",\\s*" + PASSED + "(?=\\s*[,)])"),
            Pattern.compile("(?<=\\()\\s*" + PASSED + "(?:,\\s*|(?=\\)))"));

    /** Stands for each character that has been found. */
    private static final char FOUND = '\0';

    /** A loop that changes a variable from outside it is not matched, as that may be its purpose. */
    private static final Pattern EMPTIED_BLOCK =
            lines("(?:if \\(|for \\((?:int|long|var) )[^{}]*\\{" + END_OF_LINE + "\\x00[\\x00\\s]*}");

    private static final Pattern EMPTIED_ELSE = Pattern.compile(" else \\{" + END_OF_LINE + "\\x00[\\x00\\s]*}");

    private ProbeCalls() {}

    private static Pattern lines(String regex) {
        return Pattern.compile("(?<![^\\n\\x00])( *)(?:" + regex + ")" + END_OF_LINE);
    }

    /** Returns the source without its probe. */
    public static String remove(String source) {
        BitSet found = find(source);
        StringBuilder rest = new StringBuilder();
        for (int i = found.nextClearBit(0); i < source.length(); i = found.nextClearBit(i + 1)) {
            rest.append(source.charAt(i));
        }
        return rest.toString();
    }

    /** Returns the positions of the characters that {@link #remove} takes out. */
    public static BitSet find(String source) {
        StringBuilder code = new StringBuilder(
                COMMENT_OR_LITERAL.matcher(source).replaceAll(match -> " ".repeat(match.end() - match.start())));
        RULES.forEach(rule -> mark(rule, code));
        boolean emptied = true;
        while (emptied) {
            emptied = mark(EMPTIED_ELSE, code) || mark(EMPTIED_BLOCK, code);
        }
        BitSet found = new BitSet();
        for (int i = 0; i < code.length(); i++) {
            found.set(i, code.charAt(i) == FOUND);
        }
        return found;
    }

    private static boolean mark(Pattern rule, StringBuilder code) {
        boolean any = false;
        for (Matcher match = rule.matcher(code.toString()); match.find(); any = true) {
            code.replace(match.start(), match.end(), String.valueOf(FOUND).repeat(match.end() - match.start()));
        }
        return any;
    }
}
