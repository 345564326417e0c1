/**
 * The contracts that every sieve of the atlas keeps. Start at {@link org.sieveatlas.api.Sieve}.
 *
 * <p>Ranges are closed, and primes come out in increasing order. A negative bound, or one past a sieve's limit, gets
 * an {@link java.lang.IllegalArgumentException} that names the value and the limit.
 */
package org.sieveatlas.api;
