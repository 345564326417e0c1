/**
 * Pritchard's sieves, in two lines of descent. {@link org.sieveatlas.pritchard.PritchardLinear} and its relatives
 * reach each composite once, from its cofactor. {@link org.sieveatlas.pritchard.PritchardWheel} and its relatives
 * never store most composites at all.
 */
package org.sieveatlas.pritchard;
