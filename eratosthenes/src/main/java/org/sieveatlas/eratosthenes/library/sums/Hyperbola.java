package org.sieveatlas.eratosthenes.library.sums;

import java.math.BigInteger;
import java.util.function.DoubleConsumer;
import org.sieveatlas.api.Bounds;
import org.sieveatlas.eratosthenes.tuned.threads.Interruption;
import org.sieveatlas.eratosthenes.tuned.threads.WorkerPool;

/**
 * Dirichlet's hyperbola method. A divisor d of x is a point (d, x / d), so the sums run over the points (a, b) with
 * ab at most n. One coordinate of each is at most the root r. So take the r columns and the r rows, less the square
 * that is in both.
 */
public enum Hyperbola implements Formula {
    /** Each point counts 1. */
    DIVISOR_COUNT {
        @Override
        void addColumnAndRow(WideSum sum, long k, long length, long root) {
            sum.add(length);
            sum.add(length - root);
        }
    },

    /** Each point counts its first coordinate. */
    DIVISOR_SUM {
        @Override
        void addColumnAndRow(WideSum sum, long k, long length, long root) {
            sum.add(k * (length - root));
            // 1 + 2 + ... + length, with the even factor halved first.
            sum.addProduct((length + 1) >>> 1, length | 1);
        }
    };

    private static final int CHUNK = 1 << 20;

    /** Adds row k, and the part of column k that is above the square. Both end at {@code length}. */
    abstract void addColumnAndRow(WideSum sum, long k, long length, long root);

    @Override
    public long limit() {
        return Long.MAX_VALUE;
    }

    @Override
    public double cost(long n) {
        return 3 * Math.sqrt((double) n);
    }

    @Override
    public long bytes(long n, int threads) {
        return 1 << 10;
    }

    @Override
    public BigInteger upTo(long n, int threads, DoubleConsumer progress) {
        long root = Bounds.floorSqrt(n);
        WideSum total = new WideSum();
        try (WorkerPool<Object> pool = new WorkerPool<>(root > CHUNK ? threads : 1, Object::new)) {
            for (long done = 0; done < root; done += CHUNK) {
                long first = done + 1;
                long last = Math.min(root, done + CHUNK);
                pool.submit(new WorkerPool.Task<>() {
                    private WideSum sum;

                    @Override
                    public void work(Object unused) {
                        Interruption.check();
                        sum = columnsAndRows(n, first, last, root);
                    }

                    @Override
                    public void deliver(Object unused) {
                        total.add(sum);
                        progress.accept((double) last / (double) root);
                    }
                });
            }
            pool.finish();
        }
        return total.value();
    }

    private WideSum columnsAndRows(long n, long first, long last, long root) {
        WideSum sum = new WideSum();
        for (long k = first; k <= last; k++) {
            addColumnAndRow(sum, k, n / k, root);
        }
        return sum;
    }
}
