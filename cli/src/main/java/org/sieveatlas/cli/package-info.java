/**
 * The {@code sieve} command. Each of its packages uses only those before it: {@code output} (results, messages and
 * the progress bar), {@code arguments} (two parsers, help and numbers), {@code input} (lists and tables on standard
 * input), {@code plan} (which sieve, on how many threads, or why not) and {@code commands}.
 *
 * <p>Most runs are over in a tenth of a second, so the path to an answer loads few classes: it leaves lambdas, regular
 * expressions and {@code String.format} to help, errors and tables.
 */
package org.sieveatlas.cli;
