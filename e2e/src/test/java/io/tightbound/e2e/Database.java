package io.tightbound.e2e;

import io.tightbound.core.Stage;
import io.tightbound.stack.Endpoints;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;

/** The view of results, as a dashboard reads it. Each call connects anew, since tests kill the server. */
public record Database(Endpoints endpoints) {

    public record Row(String id, String study, String status, Double objective) {}

    public Connection connect() throws SQLException {
        return DriverManager.getConnection(endpoints.jdbc(), endpoints.readerUser(), endpoints.readerPassword());
    }

    /** Waits for a job to end. */
    public Row finished(String id) {
        return finished(id, 1).get(0);
    }

    /** Waits until at least this many jobs whose id is LIKE the pattern have ended, and gives all that have. */
    public List<Row> finished(String pattern, int count) {
        return Waiting.await(count + " rows like " + pattern).until(() -> rows(pattern), rows -> rows.size() >= count);
    }

    /** Waits until a job is known to be in the queue of a stage. */
    public void awaitQueued(String id, Stage stage) {
        String query =
                "SELECT FROM tightbound.jobs WHERE id = ? AND status = 'queued' AND coalesce(stage, 'presolve') = ?";
        Waiting.await(id + " in a queue").until(() -> {
            try (Connection connection = connect();
                    PreparedStatement statement = connection.prepareStatement(query)) {
                statement.setString(1, id);
                statement.setString(2, stage.label());
                return statement.executeQuery().next();
            }
        });
    }

    public List<Row> rows(String pattern) throws SQLException {
        String query = "SELECT id, study, status, objective::float8 FROM tightbound.results"
                + " WHERE id LIKE ? AND finished_at IS NOT NULL ORDER BY id";
        try (Connection connection = connect();
                PreparedStatement statement = connection.prepareStatement(query)) {
            statement.setString(1, pattern);
            ResultSet found = statement.executeQuery();
            List<Row> rows = new ArrayList<>();
            while (found.next()) {
                rows.add(new Row(
                        found.getString(1), found.getString(2), found.getString(3), found.getObject(4, Double.class)));
            }
            return rows;
        }
    }
}
