package org.sieveatlas.site.proofs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the Why3 model of a sieve proves. A claim counts only if the module {@code Sieve} clones it for the functions
 * that {@code proofs/check} compares with the Java, as that is the line which makes Why3 demand its proof.
 */
record Model(List<String> claims, List<String> gaps) {
    private static final Pattern WORDING = Pattern.compile("\\(\\* Claim: (.*) \\*\\)\\s+module (\\w+)");
    private static final Pattern SIEVE = Pattern.compile("(?ms)^module Sieve\\b.*?^end\\b");
    private static final Pattern CLAIM =
            Pattern.compile("(?m)^ *clone claims\\.(\\w+) with constant limit, val \\w+ *$");
    private static final Pattern GAP = Pattern.compile("(?s)\\(\\*\\s*Not proved:\\s*(.*?)\\s*\\*\\)");
    private static final Pattern INNERMOST_COMMENT = Pattern.compile("(?s)\\(\\*(?:(?!\\(\\*).)*?\\*\\)");

    /** Reads a model's source, in the words of {@code claimsSource}. A file that claims nothing is no model. */
    static Optional<Model> read(String source, String claimsSource) {
        Map<String, String> wording = new HashMap<>();
        WORDING.matcher(claimsSource).results().forEach(claim -> wording.put(claim.group(2), claim.group(1)));
        Matcher sieve = SIEVE.matcher(withoutComments(source));
        List<String> claims = CLAIM.matcher(sieve.find() ? sieve.group() : "")
                .results()
                .map(claim -> Optional.ofNullable(wording.get(claim.group(1)))
                        .orElseThrow(() -> new IllegalArgumentException(
                                "claims.mlw has no module " + claim.group(1) + " under a \"Claim:\" comment")))
                .toList();
        List<String> gaps = GAP.matcher(source)
                .results()
                .map(gap -> gap.group(1).replaceAll("\\s+", " "))
                .toList();
        return claims.isEmpty() ? Optional.empty() : Optional.of(new Model(claims, gaps));
    }

    /** Why3's comments nest. */
    private static String withoutComments(String source) {
        String shorter = INNERMOST_COMMENT.matcher(source).replaceAll(" ");
        return shorter.equals(source) ? source : withoutComments(shorter);
    }
}
