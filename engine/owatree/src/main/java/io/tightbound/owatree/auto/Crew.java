package io.tightbound.owatree.auto;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** Threads that work off one queue of tasks, in order, where a task may add more. The caller is one of them. */
final class Crew {
    private final int size;
    private final Lock lock = new ReentrantLock();
    private final Condition changed = lock.newCondition();
    private final Deque<Runnable> tasks = new ArrayDeque<>();
    private int busy;
    private volatile boolean hungry;
    private volatile @Nullable Throwable failure;

    Crew(int size) {
        this.size = size;
    }

    int size() {
        return size;
    }

    /** Whether a thread is waiting for a task. */
    boolean hungry() {
        return hungry;
    }

    void add(Runnable task) {
        lock.lock();
        try {
            tasks.add(task);
            hungry = false;
            changed.signalAll();
        } finally {
            lock.unlock();
        }
    }

    /** Runs all tasks. If one fails, {@code onFailure} is to make the others end soon, and the fault is thrown here. */
    void finish(Runnable onFailure) {
        List<CompletableFuture<Void>> others = new ArrayList<>();
        for (int i = 1; i < size; i++) {
            others.add(CompletableFuture.runAsync(() -> work(onFailure), Crew::start));
        }
        work(onFailure);
        others.forEach(CompletableFuture::join);
        Throwable fault = failure;
        if (fault instanceof Error error) {
            throw error;
        }
        if (fault instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private static void start(Runnable body) {
        Thread thread = new Thread(body, "tightbound-owa-tree");
        thread.setDaemon(true);
        thread.start();
    }

    private void work(Runnable onFailure) {
        for (Runnable task = next(false); task != null; task = next(true)) {
            try {
                task.run();
            } catch (RuntimeException | Error fault) {
                failure = fault;
                onFailure.run();
            }
        }
    }

    /** Waits for a task. Returns null once there is none, and no thread is left that could add one. */
    private @Nullable Runnable next(boolean finishedOne) {
        lock.lock();
        try {
            busy -= finishedOne ? 1 : 0;
            while (tasks.isEmpty() && busy > 0) {
                hungry = true;
                changed.awaitUninterruptibly();
            }
            if (tasks.isEmpty()) {
                changed.signalAll();
                return null;
            }
            busy++;
            return tasks.remove();
        } finally {
            lock.unlock();
        }
    }
}
