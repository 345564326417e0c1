/**
 * The engine of {@code TunedEratosthenes}. It is not part of the library's API.
 *
 * <ul>
 *   <li>{@code Engine} is the way in. For each call a {@code SegmentScheduler} cuts the window into {@code Segment}s
 *       and hands them to a {@code WorkerPool}, whose tasks each borrow a {@code Workspace}.
 *   <li>A {@code Wheel} splits a segment into {@code Planes}, one for each residue class. A {@code PlaneSieve} sieves
 *       one plane, from {@code Patterns} and by the loops of {@code Crossing} and {@code Passes}. That is all that a
 *       count needs.
 *   <li>For primes in order, an {@code Interleaver} packs eight planes into a {@code Bitmap}. The {@code Multiples} of
 *       the largest primes reach it through {@code Buckets}. Those primes come from a {@code PrimeSource}: a wide window
 *       has {@code KeptPrimes}. In a narrow one the survivors are tested instead.
 *   <li>A {@code PrimeCursor} sieves on demand, and so also supplies the {@code SievingPrimes}.
 *   <li>A {@code TupletScheduler} finds each kind of {@code Tuplet}, such as twins, on the bitmaps, or counts them
 *       by {@code TupletPlanesTask}s.
 *   <li>{@code Tuning} holds the constants, {@code MemoryEstimate} adds up the memory, and {@code Interruption} stops
 *       a call.
 * </ul>
 */
package org.sieveatlas.eratosthenes.tuned;
