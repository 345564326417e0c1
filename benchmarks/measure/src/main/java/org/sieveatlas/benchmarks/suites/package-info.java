/** The code that runs in a forked JVM: the tasks that JMH times, and the census of steps and memory. */
package org.sieveatlas.benchmarks.suites;
