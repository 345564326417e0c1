package org.sieveatlas.cli;

import java.util.Optional;

/** Runs one command line, and turns whatever goes wrong into a message and an exit status. */
final class Application {
    private final Context context;

    Application(Context context) {
        this.context = context;
    }

    int run(String... args) {
        try {
            try {
                dispatch(args);
            } finally {
                context.out().flush();
            }
            return 0;
        } catch (Failure failure) {
            if (failure.status() != 0) {
                context.tell(failure.getMessage());
            }
            return failure.status();
        } catch (RuntimeException | Error unexpected) {
            context.tell("failed: " + Failure.describe(unexpected));
            return 1;
        }
    }

    private void dispatch(String[] args) {
        Optional<Arguments> arguments = Shortcut.parse(args);
        if (arguments.isEmpty()) {
            arguments = Grammar.parse(args, context.out());
        }
        if (arguments.isPresent()) {
            arguments.get().checkOperandCount();
            arguments.get().command().run(arguments.get(), context);
        }
    }
}
