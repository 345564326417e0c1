package org.sieveatlas.cli.plan;

import java.util.function.DoubleConsumer;
import java.util.function.LongConsumer;
import org.sieveatlas.cli.arguments.Window;
import org.sieveatlas.eratosthenes.Primes;
import org.sieveatlas.eratosthenes.library.Internals.Tuplets;

/** A window left to the library, which chooses the quickest method that fits the heap. */
public record LibraryTask(Window window, int threads) implements Task {
    @Override
    public Task on(Window other) {
        return new LibraryTask(other, threads);
    }

    @Override
    public long bytesNeeded() {
        return 0;
    }

    @Override
    public boolean beginsAnywhere() {
        return true;
    }

    @Override
    public long count(DoubleConsumer progress) {
        return runner(progress).count(window.start(), window.stop());
    }

    @Override
    public void forEachPrime(LongConsumer primes, DoubleConsumer progress) {
        runner(progress).forEach(window.start(), window.stop(), primes);
    }

    @Override
    public long countTuplets(Tuplets tuplet, DoubleConsumer progress) {
        return runner(progress).countTuplets(window.start(), window.stop(), tuplet.size());
    }

    @Override
    public void forEachTuplet(Tuplets tuplet, LongConsumer firstMembers, DoubleConsumer progress) {
        runner(progress)
                .forEachTuplet(
                        window.start(), window.stop(), tuplet.size(), members -> firstMembers.accept(members[0]));
    }

    private Primes.Runner runner(DoubleConsumer progress) {
        Primes.Runner runner = Primes.using().threads(threads);
        return progress == null ? runner : runner.progress(progress);
    }
}
