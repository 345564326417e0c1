/**
 * Counts what a sieve's bytecode does, with no change to its source.
 *
 * <p>{@code CostCounter} is the way in. A {@code CountingLoader} loads the sieve afresh, and the {@code Weaver} puts a
 * call to the {@code Meter} beside each instruction that costs something. {@code JdkCalls} says what the JDK's methods
 * cost. The meter gives each array and object one of the {@code Addresses}, and takes each access to a {@code Cache}.
 */
package org.sieveatlas.benchmarks.costs;
