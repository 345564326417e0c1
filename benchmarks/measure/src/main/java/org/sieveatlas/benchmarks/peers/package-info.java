/** {@code ./bench peers}: the races against other programs, and the steps from the odd-only sieve to the tuned one. */
package org.sieveatlas.benchmarks.peers;
