package org.sieveatlas.cli.input;

import java.io.PrintStream;
import java.util.function.LongConsumer;
import org.sieveatlas.cli.output.Failure;
import org.sieveatlas.cli.output.Output;
import org.sieveatlas.cli.output.Text;

/** Answers the numbers of standard input, and reports and counts the items that get no answer. */
public final class Answers {
    private final Output out;
    private final PrintStream err;
    private final LongConsumer action;
    private long badItems;

    /** Takes what to do with each number, which may refuse it by throwing a {@link Failure}. */
    public Answers(Output out, PrintStream err, LongConsumer action) {
        this.out = out;
        this.err = err;
        this.action = action;
    }

    void answer(long number, long line) {
        try {
            action.accept(number);
        } catch (Failure failure) {
            complain(failure, line, "");
        }
    }

    /** Reports a refusal on one line, which ends with the advice. Any other failure ends the command. */
    void complain(Failure failure, long line, String advice) {
        if (!failure.isRefusal()) {
            throw failure;
        }
        badItems++;
        note(failure.getMessage().lines().findFirst().orElseThrow() + advice, line);
    }

    /** Writes a remark that leaves the status as it is. */
    void note(String remark, long line) {
        out.flush(); // So that answers and remarks keep their order on one screen.
        err.print(Text.message("line " + line + ": " + remark));
    }

    /** Throws a {@link Failure} if any item was bad. After several, the advice may be out of sight, and is repeated. */
    void finish(String advice) {
        if (badItems > 0) {
            throw Failure.refusal(
                    Text.counted(badItems, "item") + " of the input got no answer" + (badItems > 1 ? advice : ""));
        }
    }
}
