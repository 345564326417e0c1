/**
 * The sieve of Eratosthenes, from the classroom to full speed. Read
 * {@link org.sieveatlas.eratosthenes.TextbookEratosthenes} first: each of the other sieves changes one thing in an
 * earlier one.
 */
package org.sieveatlas.eratosthenes;
