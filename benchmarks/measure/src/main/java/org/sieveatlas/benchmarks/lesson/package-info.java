/** The program of the lesson on caches. */
package org.sieveatlas.benchmarks.lesson;
