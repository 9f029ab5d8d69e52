package io.tightbound.stack;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/**
 * How to reach a running stack: the content of {@code endpoints.json}.
 *
 * @param readerUser a database role that can read only the views, for dashboards
 * @param pids each process by its name
 * @param services each service's own URL, for its health and metrics
 */
public record Endpoints(
        String http,
        String kafka,
        String jdbc,
        String user,
        String password,
        String readerUser,
        String readerPassword,
        Map<String, Long> pids,
        Map<String, String> services) {
    private static final ObjectMapper JSON =
            new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    static Optional<Endpoints> read(Path file) {
        try {
            return Optional.of(JSON.readValue(file.toFile(), Endpoints.class));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    void write(Path file) throws IOException {
        DataFolder.writePrivate(file, JSON.writerWithDefaultPrettyPrinter().writeValueAsString(this) + "\n");
    }

    /** Leaves the passwords out, in case it is logged. */
    @Override
    public String toString() {
        return "Endpoints[http=" + http + ", kafka=" + kafka + ", jdbc=" + jdbc + ", pids=" + pids + "]";
    }
}
