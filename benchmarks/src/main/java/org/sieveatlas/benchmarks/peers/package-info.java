/** Contests between the tuned sieve and its peers, and its case study: {@code ./bench peers}. Not a library API. */
package org.sieveatlas.benchmarks.peers;
