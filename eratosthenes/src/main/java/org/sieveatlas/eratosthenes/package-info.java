/**
 * The sieve of Eratosthenes, from the classroom to full speed. Read
 * {@link org.sieveatlas.eratosthenes.TextbookEratosthenes} first: each of the other sieves changes one thing in an
 * earlier one. {@link org.sieveatlas.eratosthenes.Primes} is the library for programs that only want answers.
 *
 * <p>The readable sieves use nothing below this package. The packages below are not exported, and each uses only those
 * after it: {@code internal} (the way in for the atlas's own tools), {@code library} (what {@code Primes} calls),
 * {@code counting}, {@code tuned} (the engine of {@link org.sieveatlas.eratosthenes.TunedEratosthenes}), {@code planes}
 * (its inner loops), {@code threads} and {@code arithmetic} (testing and factoring one number).
 */
package org.sieveatlas.eratosthenes;
