package org.sieveatlas.benchmarks;

import org.sieveatlas.benchmarks.results.Provenance;
import org.sieveatlas.benchmarks.results.ResultStore;

/** The work that fills one result file. */
interface Run {
    /** Returns the name that selects this run on the command line. */
    String name();

    /** Returns roughly how long {@link #measure} will take, in seconds. */
    double forecastSeconds();

    /**
     * Measures, and replaces the stored result only when all is done.
     *
     * @throws MeasurementException if a fork fails or an answer is wrong
     */
    void measure(Provenance provenance, ResultStore store, Progress progress);
}
