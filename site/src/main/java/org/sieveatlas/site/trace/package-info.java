/** Tables of what a sieve does in each round, made by running it. */
package org.sieveatlas.site.trace;
