/** Runs the laws under JUnit and jqwik, so that a fault is reported once, at its smallest n. */
package org.sieveatlas.testkit.runner;
