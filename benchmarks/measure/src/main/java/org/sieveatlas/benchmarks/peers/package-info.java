/** {@code ./bench peers}: the contests with other programs, and the steps from the odd-only sieve to the tuned one. */
package org.sieveatlas.benchmarks.peers;
