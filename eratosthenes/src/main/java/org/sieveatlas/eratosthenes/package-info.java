/**
 * The sieve of Eratosthenes, from the classroom to full speed. Read
 * {@link org.sieveatlas.eratosthenes.TextbookEratosthenes} first: each of the other sieves changes one thing in an
 * earlier one. {@link org.sieveatlas.eratosthenes.Primes} is the library for programs that only want answers.
 *
 * <p>The readable sieves use nothing below this package. The two packages below are not exported: {@code tuned} is the
 * engine of {@link org.sieveatlas.eratosthenes.TunedEratosthenes}, and {@code library} is what {@code Primes} calls.
 */
package org.sieveatlas.eratosthenes;
