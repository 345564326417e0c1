/**
 * Sieves that work in rounds: the round of a prime p removes p times each survivor, and so removes just the composites
 * whose least prime factor is p. Start at {@link org.sieveatlas.mairson.Euler}, then {@link
 * org.sieveatlas.mairson.Mairson}.
 */
package org.sieveatlas.mairson;
