/**
 * Stored measurements: their records, and the files that hold them. The benchmarks write these files and the site
 * reads them. Nothing here depends on JMH.
 */
package org.sieveatlas.benchmarks.results;
