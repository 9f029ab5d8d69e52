package io.tightbound.presolve;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Which record holds each id, as the log of claims decides it: the first claim wins, and stands for a day. It goes by
 * the log's order and the claims' own times alone, so every process that reads the log agrees.
 */
final class ClaimLedger {

    static final Duration LIFETIME = Duration.ofDays(1);

    /**
     * A record's bid for an id.
     *
     * @param position the record's place among the instances
     * @param time when the bid was made, in milliseconds since the epoch
     */
    record Claim(String content, String position, long time) {
        Claim {
            Objects.requireNonNull(content, "content");
            Objects.requireNonNull(position, "position");
        }
    }

    enum Verdict {
        /** This record holds the id; it may have been delivered before. */
        ADMITTED,
        /** Another record with the same content holds it. */
        REPEAT,
        /** A record with other content holds it. */
        CONFLICT
    }

    private final int capacity;
    private final Map<String, Claim> holders = new LinkedHashMap<>();

    ClaimLedger(int capacity) {
        this.capacity = capacity;
    }

    /** Takes in the next claim of the log. Past its capacity, the ledger forgets the oldest id. */
    synchronized void enter(String id, Claim claim) {
        if (verdict(id, claim).isEmpty()) {
            holders.remove(id);
            holders.put(id, claim);
        }
        if (holders.size() > capacity) {
            holders.remove(holders.keySet().iterator().next());
        }
        notifyAll();
    }

    /** Empty while nobody holds the id. */
    synchronized Optional<Verdict> verdict(String id, Claim claim) {
        Claim holder = holders.get(id);
        if (holder == null || claim.time() - holder.time() > LIFETIME.toMillis()) {
            return Optional.empty();
        }
        if (!holder.content().equals(claim.content())) {
            return Optional.of(Verdict.CONFLICT);
        }
        return Optional.of(holder.position().equals(claim.position()) ? Verdict.ADMITTED : Verdict.REPEAT);
    }

    /** Waits for somebody to hold the id; empty if nobody does in time. */
    synchronized Optional<Verdict> awaitVerdict(String id, Claim claim, Duration patience) throws InterruptedException {
        long deadline = System.nanoTime() + patience.toNanos();
        while (verdict(id, claim).isEmpty() && deadline - System.nanoTime() > 0) {
            wait(Duration.ofNanos(deadline - System.nanoTime()).toMillis() + 1);
        }
        return verdict(id, claim);
    }
}
