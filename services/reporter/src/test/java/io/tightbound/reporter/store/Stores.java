package io.tightbound.reporter.store;

import io.tightbound.stack.Postgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.postgresql.ds.PGSimpleDataSource;

/** The stores on a real PostgreSQL, which all tests share and each finds empty. */
public final class Stores implements AutoCloseable {

    static final String READER_PASSWORD = "it's a \\ reader";
    private static final String SCHEMA = "tightbound_private";

    private final Path folder = temporaryFolder();
    private final Postgres postgres = new Postgres(folder);
    private final Flyway migrations;
    private boolean migrated;

    final Database database;
    public final EventStore events;
    public final JobStore jobs;
    final StudyStore studies;

    /** The database as a dashboard finds it. */
    final Database reader;

    public static final class Shared implements ParameterResolver {
        @Override
        public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
            return parameter.getParameter().getType() == Stores.class;
        }

        @Override
        public Stores resolveParameter(ParameterContext parameter, ExtensionContext context) {
            Stores stores = context.getRoot()
                    .getStore(ExtensionContext.Namespace.GLOBAL)
                    .computeIfAbsent(Stores.class, type -> new Stores(), Stores.class);
            stores.prepare();
            return stores;
        }
    }

    private Stores() {
        postgres.start();
        PGSimpleDataSource owner = source(postgres.user(), postgres.password());
        owner.setCurrentSchema(SCHEMA);
        database = new Database(owner);
        migrations = Flyway.configure().dataSource(owner).schemas(SCHEMA).load();
        events = new EventStore(database);
        jobs = new JobStore(database);
        studies = new StudyStore(database);
        reader = new Database(source(ReaderRole.NAME, READER_PASSWORD));
    }

    /** Apart from the constructor, so that a broken migration does not start a server for every test. */
    private void prepare() {
        if (!migrated) {
            migrations.migrate();
            new ReaderRole(database).provide(READER_PASSWORD);
            migrated = true;
        }
        database.update("delete from jobs; delete from study_requests; delete from refused_records");
    }

    Changes write(Event... batch) {
        return events.write(List.of(batch));
    }

    /** What a dashboard gets from a query, each row as PostgreSQL prints it. */
    public List<String> view(String query) {
        return reader.list("select r::text as line from (" + query + ") r", row -> row.text("line"));
    }

    @Override
    public void close() throws IOException {
        postgres.close();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    private PGSimpleDataSource source(String user, String password) {
        PGSimpleDataSource source = new PGSimpleDataSource();
        source.setUrl(postgres.jdbcUrl());
        source.setUser(user);
        source.setPassword(password);
        return source;
    }

    private static Path temporaryFolder() {
        try {
            return Files.createTempDirectory("tightbound-stores");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
