/**
 * Sieves that find the prime factors of every number in a window. It is not part of the library's API.
 *
 * <p>A window is cut into segments, and a segment into blocks that fit a cache. The primes up to a block's length
 * stride through each block. A larger prime meets a block once at most, so its multiples are listed beforehand, once
 * for the whole segment.
 *
 * <ul>
 *   <li>A {@code Cutting} holds those sizes, and {@code LargeFactors} those lists.
 *   <li>{@code WindowFactoriser} keeps the primes that it finds.
 *   <li>A {@code ValueSieve} multiplies the values of a {@code Rule} at them instead, in some {@code Arithmetic}. Its
 *       inner loops are those of its {@code Cells}: {@code IntCells} where all fits an {@code int}, or else
 *       {@code LongCells}.
 *   <li>A {@code ValueSweep} shares the segments among threads, and passes on their {@code Values}.
 * </ul>
 */
package org.sieveatlas.eratosthenes.library.factoring;
