/** Gries and Misra's Table I, made by running a sieve. */
package org.sieveatlas.site.trace;
