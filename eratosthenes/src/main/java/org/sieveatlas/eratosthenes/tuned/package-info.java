/**
 * The engine of {@code TunedEratosthenes}. It is not part of the library's API.
 *
 * <ul>
 *   <li>{@code Engine} is the way in. For each call a {@code SegmentScheduler} cuts the window into {@code Segment}s
 *       and makes tasks of them, each of which borrows a {@code Workspace}. It looks for one kind of {@code Tuplet}:
 *       single primes, twins and so on.
 *   <li>A count near 0 needs only the package {@code planes}.
 *   <li>For primes in order, an {@code Interleaver} packs eight planes into a {@code Bitmap}. The {@code Multiples} of
 *       the largest primes reach it through {@code Buckets}. Those primes come from a {@code PrimeSource}: a wide window
 *       has {@code KeptPrimes}. In a narrow one the survivors are tested instead.
 *   <li>A {@code PrimeCursor} sieves on demand, and so also supplies the {@code SievingPrimes}.
 *   <li>{@code Tuning} holds the constants, and {@code MemoryEstimate} adds up the memory.
 * </ul>
 */
package org.sieveatlas.eratosthenes.tuned;
