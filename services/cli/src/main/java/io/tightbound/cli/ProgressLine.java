package io.tightbound.cli;

import io.tightbound.core.Gap;
import io.tightbound.core.Progress;
import io.tightbound.core.input.Numbers;
import java.io.PrintWriter;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Progress on standard error: one live line on a terminal, and a line at most every two seconds in a log. */
public final class ProgressLine {
    private static final long LOG_INTERVAL_NANOS = 2_000_000_000L;
    private static final String ERASE = "\r\u001b[K";
    private static final String NO_WRAP = "\u001b[?7l";
    private static final String WRAP = "\u001b[?7h";

    private final PrintWriter err;
    private final boolean live = Terminal.interactive();
    private long loggedAt = System.nanoTime();
    private boolean showing;

    public ProgressLine(PrintWriter err) {
        this.err = err;
    }

    public void show(String name, Progress progress) {
        if (live || due()) {
            show(name + "  " + Terminal.seconds(progress.seconds()) + "  "
                    + progress.stage().label() + "  " + standing(progress.objective(), progress.bound()));
        }
    }

    /** Shows any passing state, such as a count of finished jobs. */
    public synchronized void show(String text) {
        if (live) {
            err.print(ERASE + NO_WRAP + Terminal.printable(text) + WRAP);
            showing = true;
        } else if (due()) {
            err.println(Terminal.printable(text).stripTrailing());
            loggedAt = System.nanoTime();
        }
        err.flush();
    }

    /** Removes the live line, before anything else is printed. */
    public synchronized void clear() {
        if (showing) {
            err.print(ERASE);
            err.flush();
            showing = false;
        }
    }

    /** The objective, bound and gap, as far as they are known. */
    public static String standing(@Nullable Double objective, @Nullable Double bound) {
        StringJoiner parts = new StringJoiner(", ");
        if (objective != null) {
            parts.add("objective " + Numbers.show(objective));
        }
        if (bound != null) {
            parts.add("bound " + Numbers.show(bound));
        }
        Double gap = Gap.of(objective, bound);
        if (gap != null) {
            parts.add("gap " + Terminal.percent(gap));
        }
        return parts.toString();
    }

    private synchronized boolean due() {
        return System.nanoTime() - loggedAt >= LOG_INTERVAL_NANOS;
    }
}
