package org.sieveatlas.cli.commands;

import java.util.List;
import org.sieveatlas.cli.arguments.Arguments;
import org.sieveatlas.cli.arguments.Option;
import org.sieveatlas.cli.arguments.PicocliParser;
import org.sieveatlas.cli.arguments.Syntax;
import org.sieveatlas.cli.plan.Context;
import org.sieveatlas.cli.plan.SieveFinder;

/** {@code sieve completion}. */
final class CompletionCommand implements Command {
    @Override
    public Syntax syntax() {
        return new Syntax("completion", Syntax.Operands.NONE, List.of(Option.JAR), """
                Print a completion script for bash and zsh.
                It completes commands, options, formats and the ids of sieves.
                """, """
                source <(sieve completion)  turn it on in this shell
                """);
    }

    @Override
    public void run(Arguments arguments, Context context) {
        List<String> ids = new SieveFinder(arguments, context).ids();
        context.out().text(new PicocliParser(Command.syntaxes()).completionScript(ids));
    }
}
