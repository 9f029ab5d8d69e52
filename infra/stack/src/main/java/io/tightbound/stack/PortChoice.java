package io.tightbound.stack;

import org.jspecify.annotations.Nullable;

/**
 * The ports that a stack is asked to use. 0 is any free one. For Kafka and PostgreSQL, null is their usual port if that
 * is free and {@code http} is not 0, and else any free one.
 */
public record PortChoice(
        int http, @Nullable Integer kafka, @Nullable Integer postgres) {
    static final PortChoice FREE = new PortChoice(0, 0, 0);

    private static final int USUAL_KAFKA = 9092;
    private static final int USUAL_POSTGRES = 5432;
    private static final int LAST = 65_535;
    private static final int FIRST_UNPRIVILEGED = 1024;

    public PortChoice {
        checkRange("--port", http);
        checkRange("--kafka-port", kafka);
        checkRange("--postgres-port", postgres);
        checkDistinct(http, kafka);
        checkDistinct(http, postgres);
        checkDistinct(kafka, postgres);
    }

    int claimHttp() {
        return claim("--port", http);
    }

    int claimKafka() {
        return kafka == null ? prefer(USUAL_KAFKA) : claim("--kafka-port", kafka);
    }

    int claimPostgres() {
        return postgres == null ? prefer(USUAL_POSTGRES) : claim("--postgres-port", postgres);
    }

    /** Keeps the ports that were asked for from being handed out as free ones. */
    void reserve() {
        Ports.reserve(http);
        Ports.reserve(kafka == null ? 0 : kafka);
        Ports.reserve(postgres == null ? 0 : postgres);
    }

    private int prefer(int usual) {
        Integer port = usual;
        boolean asked = usual == http || port.equals(kafka) || port.equals(postgres);
        return http != 0 && !asked && Ports.isFree(usual) ? usual : Ports.free();
    }

    private static int claim(String option, int port) {
        if (port == 0) {
            return Ports.free();
        }
        if (!Ports.isFree(port)) {
            throw new StackException("Port " + port + " is in use"
                    + (port < FIRST_UNPRIVILEGED ? " or needs privileges" : "") + ". Choose another with " + option
                    + " N, or let " + option + " 0 pick a free one.");
        }
        return port;
    }

    private static void checkRange(String option, @Nullable Integer port) {
        if (port != null && (port < 0 || port > LAST)) {
            throw new IllegalArgumentException(option + " is " + port + "; give 1 to " + LAST + ", or 0 for any.");
        }
    }

    private static void checkDistinct(@Nullable Integer one, @Nullable Integer other) {
        if (one != null && one != 0 && one.equals(other)) {
            throw new IllegalArgumentException("Port " + one + " is given twice; each server needs its own.");
        }
    }
}
