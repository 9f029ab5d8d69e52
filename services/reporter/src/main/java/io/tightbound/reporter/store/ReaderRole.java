package io.tightbound.reporter.store;

import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;

/**
 * The role for dashboards, which can read the views and nothing else. It is granted at every start, not in a migration:
 * a role belongs to the whole server, so a restored backup lacks it, and an administrator may have to create it.
 */
@Singleton
public final class ReaderRole {

    public static final String NAME = "tightbound_reader";

    private final Database database;

    public ReaderRole(Database database) {
        this.database = database;
    }

    /** Creates the role if it is missing, and grants it every view. With a password it can log in. */
    public void provide(@Nullable String password) {
        database.transaction(sql -> {
            // Replicas start together, and concurrent grants on one object fail.
            sql.list("select pg_advisory_xact_lock(hashtext(?))", row -> true, NAME);
            if (sql.list("select from pg_roles where rolname = ?", row -> true, NAME)
                    .isEmpty()) {
                sql.update("create role " + NAME);
            }
            sql.update("grant usage on schema tightbound to " + NAME);
            return sql.update("grant select on all tables in schema tightbound to " + NAME);
        });
        if (password != null) {
            database.transaction(sql -> {
                sql.list("select pg_advisory_xact_lock(hashtext(?))", row -> true, NAME);
                sql.setPassword(NAME, password);
                return sql.update("alter role " + NAME + " login");
            });
        }
    }
}
