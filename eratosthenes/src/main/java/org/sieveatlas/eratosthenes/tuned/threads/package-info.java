/** How the tuned sieve and the counter share work among threads, and stop. It is not part of the library's API. */
package org.sieveatlas.eratosthenes.tuned.threads;
