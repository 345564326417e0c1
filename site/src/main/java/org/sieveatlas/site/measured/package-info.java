/**
 * Everything on the site that is made from measurements: figures in prose, tables, charts and the verdicts on published
 * claims. {@link org.sieveatlas.site.measured.Measured} lists the macros. Times and memory come from the stored results;
 * counts of steps may be made afresh, since they are the same on every machine.
 */
package org.sieveatlas.site.measured;
