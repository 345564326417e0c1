import java.io.PrintWriter;
import java.util.Scanner;
import org.sieveatlas.api.Catalog;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.api.WindowSieve;
import org.sieveatlas.catalog.StepProbe;

/** {@code PrintSteps ID} prints a sieve's steps for each range on standard input: the kinds that probe.mlw has. */
final class PrintSteps extends StepProbe {
    private final PrintWriter out = new PrintWriter(System.out);

    public static void main(String[] args) {
        Sieve sieve = Catalog.load().find(args[0]).orElse(null);
        if (sieve == null) {
            System.err.println("FAILED: no sieve has the id " + args[0] + "; name a model's file for its sieve");
            System.exit(1);
        }
        PrintSteps steps = new PrintSteps();
        steps.print("limit", sieve.description().maxLimit());
        Scanner ranges = new Scanner(System.in);
        while (ranges.hasNextLong()) {
            long start = ranges.nextLong();
            long stop = ranges.nextLong();
            steps.print("from", start, "to", stop);
            if (start == 0) {
                sieve.trace(stop, steps);
            } else {
                ((WindowSieve) sieve).forEachPrime(start, stop, steps::prime, steps);
            }
        }
        steps.out.flush();
    }

    private void print(String name, Object... values) {
        out.print(name);
        for (Object value : values) {
            out.print(" " + value);
        }
        out.print('\n');
    }

    @Override
    protected void step(Kind kind, String text, long a, long b, long c, long d) {
        switch (kind) {
            case PRIME, ROUND, SKIP, INSERT -> print(kind.method, a);
            case CROSS, LINK, SEGMENT, ROLL -> print(kind.method, a, b);
            case CELL, PUSH, POP -> print(kind.method, text, a, b);
            case TRIPLE -> print(kind.method, a, b, c, d);
            case PHASE, ADMIT, DROP, TEST -> {}
        }
    }
}
