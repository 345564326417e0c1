/** What the command, the benchmarks and the site share. It serves those tools and is no part of the library. */
package org.sieveatlas.catalog;
