/** Runs the laws under JUnit and jqwik, so that a fault is reported once, at its smallest n. It may change in any release. */
package org.sieveatlas.testkit.runner;
