/**
 * The sieves of David Gries and Jayadev Misra, "A Linear Sieve Algorithm for Finding Prime Numbers" (1978).
 *
 * <p>The paper's two algorithms are each written once, over a set with the operations {@code remove} and {@code next}.
 * Each public class pairs one algorithm with one of four such sets. Start at
 * {@link org.sieveatlas.griesmisra.GriesMisraGuarded}.
 */
package org.sieveatlas.griesmisra;
