package org.sieveatlas.cli;

import java.util.List;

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
        context.out().text(Grammar.completionScript(new Sieves(arguments).ids()));
    }
}
