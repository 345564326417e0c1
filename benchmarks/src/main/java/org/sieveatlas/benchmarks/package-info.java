/**
 * The {@code bench} command. {@code Bench} reads the options, {@code Plan} decides how long to measure what,
 * {@code SieveRun} and {@code ProbeRun} measure through {@code Forks}, and the results package stores the outcome.
 */
package org.sieveatlas.benchmarks;
