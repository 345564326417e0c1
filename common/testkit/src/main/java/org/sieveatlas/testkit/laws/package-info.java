/** The laws of {@link org.sieveatlas.testkit.SieveContract}, one interface for each subject. */
package org.sieveatlas.testkit.laws;
