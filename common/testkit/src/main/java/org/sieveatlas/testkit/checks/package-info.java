/**
 * The clauses of the contract, and the code that checks each. {@link org.sieveatlas.testkit.checks.Contract} chooses
 * among them. These are the testkit's insides, and may change in any release.
 */
package org.sieveatlas.testkit.checks;
