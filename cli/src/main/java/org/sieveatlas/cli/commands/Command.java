package org.sieveatlas.cli.commands;

import java.util.List;
import java.util.Optional;
import org.sieveatlas.cli.arguments.Arguments;
import org.sieveatlas.cli.arguments.Syntax;
import org.sieveatlas.cli.output.Failure;
import org.sieveatlas.cli.plan.Context;

/** One of the things that {@code sieve} can do. */
public interface Command {
    /** The commands, in the order of the help. */
    List<String> NAMES = List.of(
            "count",
            "list",
            "nth",
            "next",
            "prev",
            "factor",
            "is-prime",
            "table",
            "sum",
            "trace",
            "compare",
            "catalog",
            "completion");

    /** Returns the command with this name, without loading the others. */
    static Optional<Command> named(String name) {
        return switch (name) {
            case "count" -> Optional.of(new CountCommand());
            case "list" -> Optional.of(new ListCommand());
            case "nth" -> Optional.of(new NthCommand());
            case "next" -> Optional.of(new NeighbourCommand(true));
            case "prev" -> Optional.of(new NeighbourCommand(false));
            case "factor" -> Optional.of(new FactorCommand());
            case "is-prime" -> Optional.of(new IsPrimeCommand());
            case "table" -> Optional.of(FunctionCommand.TABLE);
            case "sum" -> Optional.of(FunctionCommand.SUM);
            case "trace" -> Optional.of(new TraceCommand());
            case "compare" -> Optional.of(new CompareCommand());
            case "catalog" -> Optional.of(new CatalogCommand());
            case "completion" -> Optional.of(new CompletionCommand());
            default -> Optional.empty();
        };
    }

    static List<Syntax> syntaxes() {
        return NAMES.stream().map(name -> named(name).orElseThrow().syntax()).toList();
    }

    Syntax syntax();

    /** Does the work, or throws a {@link Failure}. The number of operands has been checked. */
    void run(Arguments arguments, Context context);
}
