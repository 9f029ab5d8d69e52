package io.tightbound.reporter.store;

import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** Lends a connection to a piece of work. Every call blocks, and reports failure as a {@link StoreException}. */
@Singleton
public final class Database {

    /** Work on one connection. */
    @FunctionalInterface
    public interface Work<T> {
        T run(Sql sql) throws SQLException;
    }

    private final DataSource source;

    public Database(DataSource source) {
        this.source = source;
    }

    /** Runs the work so that all of it is stored or none. */
    public <T> T transaction(Work<T> work) {
        try (Connection connection = source.getConnection()) {
            connection.setAutoCommit(false);
            try {
                T value = work.run(new Sql(connection));
                connection.commit();
                return value;
            } catch (SQLException | RuntimeException e) {
                rollBack(connection, e);
                throw e;
            }
        } catch (SQLException e) {
            throw new StoreException(e);
        }
    }

    public <T> List<T> list(String query, Sql.Reader<T> reader, @Nullable Object... parameters) {
        return direct(sql -> sql.list(query, reader, parameters));
    }

    public <T> Optional<T> first(String query, Sql.Reader<T> reader, @Nullable Object... parameters) {
        return list(query, reader, parameters).stream().findFirst();
    }

    /** Runs one statement and returns the number of rows it changed. */
    public int update(String statement, @Nullable Object... parameters) {
        return direct(sql -> sql.update(statement, parameters));
    }

    private <T> T direct(Work<T> work) {
        try (Connection connection = source.getConnection()) {
            return work.run(new Sql(connection));
        } catch (SQLException e) {
            throw new StoreException(e);
        }
    }

    private static void rollBack(Connection connection, Exception cause) {
        try {
            connection.rollback();
        } catch (SQLException e) {
            cause.addSuppressed(e);
        }
    }
}
