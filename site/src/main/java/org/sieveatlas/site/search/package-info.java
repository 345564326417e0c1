/** Gathers the text that the search box looks through. */
package org.sieveatlas.site.search;
