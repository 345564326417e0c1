package org.sieveatlas.results;

import java.util.List;
import java.util.Optional;

/**
 * Everything measured of one sieve in one run.
 *
 * @param sieve the sieve's id
 * @param provenance where and when it was measured
 * @param quick whether the run was a quick one, with fewer and shorter iterations
 * @param measurements one for each n, in increasing order
 * @param stoppedBecause why the next n was left out, or null if the run went as far as it was asked to
 */
public record SieveResult(
        String sieve, Provenance provenance, boolean quick, List<Measurement> measurements, String stoppedBecause) {
    /** Checks that every part is there and that the measurements are in order. */
    public SieveResult {
        Require.text(sieve, "sieve");
        Require.present(provenance, "provenance");
        measurements = Require.entries(measurements, 1, "measurements");
        for (int i = 1; i < measurements.size(); i++) {
            if (measurements.get(i).n() <= measurements.get(i - 1).n()) {
                throw new IllegalArgumentException("n = " + measurements.get(i).n() + " is repeated or out of order");
            }
        }
    }

    /** Returns the measurement at {@code n}, if one was made. */
    public Optional<Measurement> at(long n) {
        return measurements.stream().filter(measurement -> measurement.n() == n).findFirst();
    }

    /** Returns the measurement at the largest n. */
    public Measurement last() {
        return measurements.get(measurements.size() - 1);
    }
}
