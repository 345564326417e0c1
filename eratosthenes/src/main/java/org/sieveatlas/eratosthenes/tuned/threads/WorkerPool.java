package org.sieveatlas.eratosthenes.tuned.threads;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.function.Supplier;

/**
 * The threads of one call. They work on tasks at once; the calling thread takes the results in order, and so paces
 * them. A pool of one starts no thread.
 *
 * <p>What a task throws reaches the caller once, as itself. That includes running out of memory, so the threads wait
 * on a plain monitor: an executor allocates as it waits and as it shuts down, and would fail a second time there.
 *
 * @param <W> the memory that a task works in, which is reused from task to task
 */
public final class WorkerPool<W> implements AutoCloseable {
    /** More threads than this only take memory. */
    public static final int MAX_THREADS = 256;

    /** Work in two halves, which are given the same workspace. */
    public interface Task<W> {
        /** Runs on any thread. */
        void work(W workspace);

        /** Runs on the calling thread, after the tasks that were submitted earlier. */
        void deliver(W workspace);
    }

    /** A task in hand. Its outcome is guarded by {@link #lock}. */
    private static final class Pending<W> {
        final Task<W> task;
        final W workspace;
        boolean done;
        Throwable failure;

        Pending(Task<W> task, W workspace) {
            this.task = task;
            this.workspace = workspace;
        }
    }

    private final int size;
    private final Supplier<W> newWorkspace;
    private final Queue<Pending<W>> pending = new ArrayDeque<>();
    private final Queue<W> idle = new ArrayDeque<>();
    private final List<Thread> threads = new ArrayList<>();

    private final Object lock = new Object();
    private final Queue<Pending<W>> unstarted = new ArrayDeque<>();
    private boolean closed;

    /** Makes a pool of {@code size} threads, which start when there is work for them. */
    public WorkerPool(int size, Supplier<W> newWorkspace) {
        this.size = size;
        this.newWorkspace = newWorkspace;
    }

    /** Returns the most tasks in hand at once: a spare one keeps the threads busy while a result is taken. */
    public static int workspaces(int size) {
        return size == 1 ? 1 : size + 1;
    }

    /** Starts a task, first delivering the oldest if no workspace is free. */
    public void submit(Task<W> task) {
        if (pending.size() == workspaces(size)) {
            deliverOldest();
        }
        W workspace = idle.isEmpty() ? newWorkspace.get() : idle.remove();
        if (size == 1) {
            task.work(workspace);
            task.deliver(workspace);
            idle.add(workspace);
            return;
        }
        Pending<W> next = new Pending<>(task, workspace);
        pending.add(next);
        synchronized (lock) {
            unstarted.add(next);
            lock.notifyAll();
        }
        if (threads.size() < size) {
            Thread thread = new Thread(this::serve, "sieve-worker-" + threads.size());
            thread.setDaemon(true);
            threads.add(thread);
            thread.start();
        }
    }

    /** Delivers every task submitted so far. */
    public void finish() {
        while (!pending.isEmpty()) {
            deliverOldest();
        }
    }

    private void deliverOldest() {
        Pending<W> oldest = pending.remove();
        synchronized (lock) {
            while (!oldest.done) {
                try {
                    lock.wait();
                } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                    Interruption.check();
                }
            }
        }
        if (oldest.failure instanceof Error error) {
            throw error;
        }
        if (oldest.failure instanceof RuntimeException exception) {
            throw exception;
        }
        Interruption.check();
        oldest.task.deliver(oldest.workspace);
        idle.add(oldest.workspace);
    }

    /** The life of a worker thread. */
    private void serve() {
        for (Pending<W> next = take(); next != null; next = take()) {
            Throwable failure = null;
            try {
                next.task.work(next.workspace);
            } catch (RuntimeException | Error thrown) {
                failure = thrown;
            }
            synchronized (lock) {
                next.failure = failure;
                next.done = true;
                lock.notifyAll();
            }
        }
    }

    /** Waits for a task, or returns null once the pool is closed. */
    private Pending<W> take() {
        synchronized (lock) {
            while (!closed && unstarted.isEmpty()) {
                try {
                    lock.wait();
                } catch (InterruptedException | OutOfMemoryError ignored) {
                    // Closing interrupts the wait, and a full heap may have no room even for that exception.
                }
            }
            return closed ? null : unstarted.remove();
        }
    }

    /** Abandons what is not delivered, and waits for the threads to end even if this one is interrupted. */
    @Override
    public void close() {
        synchronized (lock) {
            closed = true;
        }
        // By index, since an iterator would take memory.
        for (int i = 0; i < threads.size(); i++) {
            threads.get(i).interrupt();
        }
        boolean interrupted = false;
        for (int i = 0; i < threads.size(); i++) {
            while (threads.get(i).isAlive()) {
                try {
                    threads.get(i).join();
                } catch (InterruptedException | OutOfMemoryError interruption) {
                    interrupted = true;
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
