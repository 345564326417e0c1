/**
 * Stored measurements, which the benchmarks write and the site reads. {@code ResultStore} is the folder and
 * {@code ResultFile} one file of it. The records are the files' contents, and {@code Estimate} gives them error bars.
 * {@code ResultsCsv} prints them as one table.
 */
package org.sieveatlas.results;
