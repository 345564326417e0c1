/** The code that runs in a forked JVM: the JMH suites, and the census of crossings and memory. Not a library. */
package org.sieveatlas.benchmarks.suites;
