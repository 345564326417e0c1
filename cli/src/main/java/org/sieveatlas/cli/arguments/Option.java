package org.sieveatlas.cli.arguments;

/** The options, each of which means the same in every command that takes it. */
public enum Option {
    RANGE("--range", "", "Factor every number from START to STOP."),
    COLUMN("--column", "NAME|NUMBER", "Read one column of a table on standard input. The first is 1."),
    EXPONENTS("--exponents", "", "Write a repeated factor as a power, as in 2^3."),
    TUPLETS("--tuplets", "K", "Take prime K-tuplets, from 2 (twins) to 6."),
    REVERSE("--reverse", "", "Begin with the greatest."),
    AFTER("--after", "X", "Count only the primes above X."),
    SIEVE("--sieve", "ID", "The sieve to run; 'sieve catalog' lists the ids."),
    TRACED_SIEVE("--sieve", "ID", "The sieve to watch; 'sieve catalog' lists the ids."),
    SIEVES("--sieve", "ID,ID...", "The sieves to run. Default: all."),
    THREADS("--threads", "N", "Use at most N threads. Default: one for each core."),
    FORMAT("--format", "FORMAT", "One of ${COMPLETION-CANDIDATES}. Default: table."),
    JAR("--jar", "PATH", "Add the sieves in a jar or a folder of classes. May be repeated.");

    final String flag;
    final String valueLabel;
    final String help;

    Option(String flag, String valueLabel, String help) {
        this.flag = flag;
        this.valueLabel = valueLabel;
        this.help = help;
    }

    boolean takesValue() {
        return !valueLabel.isEmpty();
    }

    boolean repeats() {
        return this == JAR || this == SIEVES;
    }
}
