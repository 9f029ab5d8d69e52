package io.tightbound.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PostgresTest {
    private static Path data;
    private static Postgres postgres;

    @BeforeAll
    static void start(@TempDir Path temporary) {
        data = temporary.resolve("a planner's data");
        postgres = new Postgres(data);
        postgres.start();
    }

    @AfterAll
    static void stop() {
        postgres.stop();
    }

    @Test
    void refusesAWrongPassword() {
        assertThatThrownBy(() -> DriverManager.getConnection(postgres.jdbcUrl(), postgres.user(), "guess"))
                .hasMessageContaining("password authentication failed");
    }

    @Test
    void keepsItsPasswordFromOtherUsers() throws IOException {
        assertThat(Files.getPosixFilePermissions(data.resolve("postgres.password")))
                .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }

    @Test
    void commitsDurablyAndListensOnLoopbackOnly() throws SQLException {
        assertThat(ask("SHOW fsync")).isEqualTo("on");
        assertThat(ask("SHOW synchronous_commit")).isEqualTo("on");
        assertThat(ask("SHOW listen_addresses")).isEqualTo("127.0.0.1");
    }

    @Test
    void foldsTheCaseOfNamesBeyondAscii() throws SQLException {
        assertThat(ask("SELECT 'KOÇLAR' ILIKE 'koçlar'")).isEqualTo("t");
    }

    @Test
    void keepsRowsThroughAKill() throws SQLException {
        try (Connection connection = connect()) {
            connection.createStatement().execute("CREATE TABLE kept AS SELECT 42 AS answer");
        }
        postgres.kill();
        postgres.start();
        assertThat(ask("SELECT answer FROM kept")).isEqualTo("42");
    }

    @Test
    void stopsCleanlyThoughAClientIsConnected() throws SQLException {
        try (Connection idle = connect()) {
            postgres.stop();
            assertThat(idle.isValid(1)).isFalse();
        }
        assertThat(postgres.exitStatus()).isZero();
        postgres.start();
    }

    @Test
    void takesTheClusterOverFromAnOrphan() throws IOException, SQLException {
        Postgres orphan = postgres;
        Files.delete(data.resolve("run/postgres.pid"));
        postgres = new Postgres(data);
        postgres.start();
        assertThat(orphan.isAlive()).isFalse();
        assertThat(ask("SELECT 1")).isEqualTo("1");
    }

    @Test
    void sparesAStrangerWhoHasThePidOfAStaleLock() throws IOException, SQLException {
        postgres.stop();
        Process stranger = new ProcessBuilder("sleep", "300").start();
        try {
            Files.writeString(data.resolve("postgres/postmaster.pid"), stranger.pid() + "\n");
            Files.writeString(data.resolve("run/postgres.pid"), stranger.pid() + " 1000\n");
            postgres.start();
            assertThat(stranger.isAlive()).isTrue();
            assertThat(ask("SELECT 1")).isEqualTo("1");
        } finally {
            stranger.destroyForcibly();
        }
    }

    private static Connection connect() throws SQLException {
        return DriverManager.getConnection(postgres.jdbcUrl(), postgres.user(), postgres.password());
    }

    private static String ask(String query) throws SQLException {
        try (Connection connection = connect();
                ResultSet rows = connection.createStatement().executeQuery(query)) {
            rows.next();
            return rows.getString(1);
        }
    }
}
