/** The family tree, drawn from the parent that each sieve names in its description. */
package org.sieveatlas.site.tree;
