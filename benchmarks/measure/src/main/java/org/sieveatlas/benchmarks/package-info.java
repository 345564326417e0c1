/**
 * The {@code bench} command. {@code Bench} reads the options, {@code Plan} says what may be measured, and
 * {@code Session} sets the order. {@code SieveBenchmark} and {@code SideBenchmark} measure, through {@code Forks}.
 */
package org.sieveatlas.benchmarks;
