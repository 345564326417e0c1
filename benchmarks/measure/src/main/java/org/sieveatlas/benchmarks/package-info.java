/**
 * The {@code bench} command. {@code Bench} reads the options, {@code Plan} says what may be measured, and a
 * {@code Schedule} says what will be. A {@code Session} takes each {@code Stage} in rounds: {@code SieveBenchmark} and
 * {@code SideBenchmark} supply each {@code Fork}, and {@code TaskTimes} collects the times. The {@code Journal} lets an
 * interrupted run carry on.
 */
package org.sieveatlas.benchmarks;
