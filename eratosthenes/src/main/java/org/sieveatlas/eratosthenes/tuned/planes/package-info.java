/**
 * The inner loops of the tuned sieve, which work on one residue class at a time. It is not part of the library's API.
 *
 * <ul>
 *   <li>A {@code Wheel} splits a range into {@code Planes}, one for each residue class.
 *   <li>A {@code PlaneSieve} sieves one plane, from {@code Patterns} and by the loops of {@code Tiles} and
 *       {@code Passes}.
 *   <li>{@code SmallPrimes} has the first sieving primes, and {@code PlaneTuning} the constants.
 * </ul>
 */
package org.sieveatlas.eratosthenes.tuned.planes;
