package io.tightbound.owatree.auto;

import io.tightbound.core.search.Workers;
import java.util.ArrayDeque;
import java.util.Deque;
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
        Workers.run(size, worker -> work(), onFailure);
    }

    private void work() {
        for (Runnable task = next(); task != null; task = next()) {
            try {
                task.run();
            } finally {
                finished();
            }
        }
    }

    private void finished() {
        lock.lock();
        try {
            if (--busy == 0) {
                changed.signalAll();
            }
        } finally {
            lock.unlock();
        }
    }

    /** Waits for a task. Returns null once there is none, and no thread is left that could add one. */
    private @Nullable Runnable next() {
        lock.lock();
        try {
            while (tasks.isEmpty() && busy > 0) {
                hungry = true;
                changed.awaitUninterruptibly();
            }
            if (tasks.isEmpty()) {
                return null;
            }
            busy++;
            return tasks.remove();
        } finally {
            lock.unlock();
        }
    }
}
