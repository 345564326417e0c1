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
    private boolean anyAnswered;
    private boolean anyUndecoded;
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
            anyAnswered = true;
        } catch (Failure failure) {
            complain(failure, line);
        }
    }

    /** Reports a refusal, and lets the reading go on. Any other failure ends the command. */
    void complain(Failure failure, long line) {
        if (!failure.isRefusal()) {
            throw failure;
        }
        badItems++;
        note(failure.getMessage(), line);
    }

    /** Writes the first line of a remark, and leaves the status as it is. */
    void note(String remark, long line) {
        out.flush(); // So that answers and remarks keep their order on one screen.
        err.print(Text.message("line " + line + ": " + remark.split("\n", 2)[0]));
    }

    /** An undecodable byte spoils only its own cell, but zero bytes from the start mean that nothing can be read. */
    void checkDecoded(String text, long line) {
        if (line == 1 && text.indexOf(0) >= 0) {
            throw Failure.refusal("line 1: the input is not UTF-8 text: it has a zero byte, as a workbook"
                    + " or UTF-16 without a byte-order mark does\nSave it as text or CSV in UTF-8.");
        }
        if (!anyUndecoded && (text.indexOf(0xfffd) >= 0 || text.indexOf(0) >= 0)) {
            anyUndecoded = true;
            note("the input is not UTF-8, and some bytes cannot be decoded: save it as UTF-8", line);
        }
    }

    /** Throws a {@link Failure}, which ends with the advice, if an item was bad or an expected answer never came. */
    void finish(boolean answerExpected, String advice) {
        if (badItems > 0) {
            throw Failure.refusal(Text.counted(badItems, "item") + " of the input got no answer" + advice);
        }
        if (answerExpected && !anyAnswered) {
            throw Failure.refusal("no number was found" + advice);
        }
    }
}
