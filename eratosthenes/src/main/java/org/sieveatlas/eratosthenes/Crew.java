package org.sieveatlas.eratosthenes;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/**
 * The threads of one call. They work on tasks at once; the calling thread takes the results in order, and so paces
 * them. A crew of one starts no thread.
 */
final class Crew implements AutoCloseable {
    /** Work in two halves, which are given the same workspace. */
    interface Task {
        /** Runs on any thread. */
        void work(Workspace workspace);

        /** Runs on the calling thread, after the tasks that were submitted earlier. */
        void deliver(Workspace workspace);
    }

    private record Pending(Task task, Workspace workspace, Future<?> done) {}

    private final int size;
    private final Tuning tuning;
    private final Queue<Pending> pending = new ArrayDeque<>();
    private final Queue<Workspace> idle = new ArrayDeque<>();
    private final List<Thread> threads = new CopyOnWriteArrayList<>();

    /** Null in a crew of one. */
    private final ExecutorService pool;

    Crew(int size, Tuning tuning) {
        this.size = size;
        this.tuning = tuning;
        pool = size == 1 ? null : Executors.newFixedThreadPool(size, this::newThread);
    }

    /** Returns the most tasks in hand at once: a spare one keeps the threads busy while a result is taken. */
    static int workspaces(int size) {
        return size == 1 ? 1 : size + 1;
    }

    /** Throws if this thread is interrupted, and leaves it so. Every long loop calls it. */
    static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the sieve was interrupted");
        }
    }

    /** Starts a task, first delivering the oldest if no workspace is free. */
    void submit(Task task) {
        if (pending.size() == workspaces(size)) {
            deliverOldest();
        }
        Workspace workspace = idle.isEmpty() ? new Workspace(tuning) : idle.remove();
        if (pool == null) {
            task.work(workspace);
            task.deliver(workspace);
            idle.add(workspace);
        } else {
            pending.add(new Pending(task, workspace, pool.submit(() -> task.work(workspace))));
        }
    }

    /** Delivers every task submitted so far. */
    void finish() {
        while (!pending.isEmpty()) {
            deliverOldest();
        }
    }

    private void deliverOldest() {
        Pending oldest = pending.remove();
        try {
            oldest.done.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException("a sieving thread failed", e.getCause());
        }
        stopIfInterrupted();
        oldest.task.deliver(oldest.workspace);
        idle.add(oldest.workspace);
    }

    private Thread newThread(Runnable body) {
        Thread thread = new Thread(body, "sieve-worker-" + threads.size());
        thread.setDaemon(true);
        threads.add(thread);
        return thread;
    }

    /** Abandons what is not delivered, and waits for the threads to end even if this one is interrupted. */
    @Override
    public void close() {
        if (pool == null) {
            return;
        }
        pool.shutdownNow();
        boolean interrupted = false;
        for (Thread thread : threads) {
            while (thread.isAlive()) {
                try {
                    thread.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
