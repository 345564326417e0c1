package org.sieveatlas.site.proofs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ModelTest {
    private static final String CLAIMS = """
            (* Claim: finds the primes *)
            module Finds
            end
            (* Claim: crosses once *)
            module Once
            end
            """;
    private static final String FINDS = "  clone claims.Finds with constant limit, val run\n";
    private static final String ONCE = "  clone claims.Once with constant limit, val run\n";

    private static Optional<Model> sieve(String body) {
        return Model.read("module Sieve\n" + body + "end\n", CLAIMS);
    }

    @Test
    void readsTheClaimsAndWhatIsLeftOut() {
        assertEquals(
                Optional.of(new Model(List.of("finds the primes", "crosses once"), List.of("the root"))),
                sieve("(* Not proved: the root *)\n" + FINDS + ONCE));
    }

    @Test
    void whatIsLeftOutMayTakeSeveralLines() {
        assertEquals(
                List.of("the square root"),
                sieve("(* Not proved: the\n   square root\n*)\n" + FINDS)
                        .orElseThrow()
                        .gaps());
    }

    @Test
    void aClaimInACommentIsNotMade() {
        assertEquals(
                List.of("finds the primes"),
                sieve(FINDS + "(* off (* for now *)\n" + ONCE + "*)\n")
                        .orElseThrow()
                        .claims());
    }

    @Test
    void aClaimOfOtherCodeOrAnotherLimitIsNotMade() {
        assertEquals(Optional.empty(), sieve(FINDS.replace("val run", "val run = simpler")));
        assertEquals(Optional.empty(), sieve(FINDS.replace("limit", "limit = ten")));
        assertEquals(Optional.empty(), sieve("end\nmodule Other\n" + FINDS));
    }

    @Test
    void namesAClaimThatHasNoWording() {
        Exception refusal = assertThrows(IllegalArgumentException.class, () -> sieve(FINDS.replace("Finds", "Flies")));
        assertTrue(refusal.getMessage().contains("Flies"), refusal.getMessage());
    }
}
