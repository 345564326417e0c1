package org.sieveatlas.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Reads a plain, correct command line without picocli, which takes longer to load than most commands take to run. It
 * declines everything else, so help, other spellings and every mistake are left to {@link Grammar}.
 */
final class Shortcut {
    private Shortcut() {}

    static Optional<Arguments> parse(String... args) {
        Optional<Command> command = args.length == 0 ? Optional.empty() : Command.named(args[0]);
        if (command.isEmpty()) {
            return Optional.empty();
        }
        List<String> operands = new ArrayList<>();
        Map<Option, List<String>> options = new HashMap<>();
        for (int i = 1; i < args.length; i++) {
            if (isWord(args[i])) {
                operands.add(args[i]);
                continue;
            }
            Option option = find(args[i], command.get().syntax());
            if (option == null || options.containsKey(option)) {
                return Optional.empty();
            } else if (!option.takesValue()) {
                options.put(option, List.of());
            } else if (i + 1 < args.length && isWord(args[i + 1])) {
                options.put(option, List.of(args[++i]));
            } else {
                return Optional.empty();
            }
        }
        return Optional.of(new Arguments(command.get(), operands, options));
    }

    private static boolean isWord(String arg) {
        return !arg.startsWith("-");
    }

    private static Option find(String flag, Syntax syntax) {
        for (Option option : syntax.options()) {
            if (option.flag.equals(flag)) {
                return option;
            }
        }
        return null;
    }
}
