package io.tightbound.reporter.store;

import java.sql.SQLException;
import java.util.Set;

/** The database did not do what was asked. */
public final class StoreException extends RuntimeException {

    private static final long serialVersionUID = 1;

    /** The SQLSTATE classes for a bad value, a broken constraint and a value past a built-in limit. */
    private static final Set<String> FAULTS_OF_THE_DATA = Set.of("22", "23", "54");

    private final boolean causedByData;

    StoreException(SQLException cause) {
        super(reason(cause).getMessage(), cause);
        String state = reason(cause).getSQLState();
        causedByData = state != null && state.length() >= 2 && FAULTS_OF_THE_DATA.contains(state.substring(0, 2));
    }

    /** Whether the same values would fail again. Anything else, such as a lost connection, is worth a retry. */
    public boolean causedByData() {
        return causedByData;
    }

    /** A failed batch wraps the server's answer. */
    private static SQLException reason(SQLException failure) {
        return failure.getNextException() == null ? failure : failure.getNextException();
    }
}
