package org.sieveatlas.pritchard;

import org.sieveatlas.api.Sieve;
import org.sieveatlas.testkit.SieveContract;

/** The whole contract of the segmented wheel sieve, with segments a sixteenth of their usual length. */
class TinySegmentsTest implements SieveContract {
    @Override
    public Sieve sieve() {
        return new PritchardSegmented(root -> root / 16 + 1);
    }
}
