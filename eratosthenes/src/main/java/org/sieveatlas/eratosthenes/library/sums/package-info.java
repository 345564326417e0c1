/**
 * Exact sums in less than linear time. It is not part of the library's API.
 *
 * <ul>
 *   <li>{@code Summation} is the way in. It chooses between a {@code Formula}, taken at both ends of the window, and a
 *       sieve of the window.
 *   <li>{@code Hyperbola} sums the numbers and the sums of divisors.
 *   <li>{@code MertensSum} sums the Moebius function and the totient, from the {@code MertensTerms} that fall in each
 *       {@code MoebiusSegment}.
 *   <li>{@code PrimeSum} sums the primes, with the hard leaves from {@code WeightedLeaves} and their
 *       {@code WeightedSieve}.
 *   <li>A {@code WideSum} holds what outgrows a {@code long}.
 * </ul>
 */
package org.sieveatlas.eratosthenes.library.sums;
