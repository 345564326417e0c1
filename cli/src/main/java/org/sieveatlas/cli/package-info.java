/**
 * The {@code sieve} command. {@code Application} reads the arguments and runs one {@code Command}; a {@code Job} is a
 * sieve that has been found able to do the work.
 *
 * <p>Most runs are over in a tenth of a second, so the path to an answer loads few classes: it leaves lambdas, regular
 * expressions and {@code String.format} to help, errors and tables.
 */
package org.sieveatlas.cli;
