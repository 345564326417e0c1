/** The tests that every sieve passes. A test class gets them all by implementing {@link org.sieveatlas.testkit.SieveContract}. */
package org.sieveatlas.testkit;
