/** The probes, meters and generators with which the laws watch a sieve. They may change in any release. */
package org.sieveatlas.testkit.checks;
