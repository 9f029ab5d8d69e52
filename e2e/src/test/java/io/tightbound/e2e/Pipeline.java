package io.tightbound.e2e;

import io.tightbound.stack.Installation;
import io.tightbound.stack.LocalStack;
import io.tightbound.stack.StackOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** A running stack with its two kinds of user. Its data and logs stay in {@code e2e/target} for a look afterwards. */
public record Pipeline(LocalStack stack, KafkaUser kafka, Database database) implements AutoCloseable {

    private static final HttpClient HTTP = HttpClient.newHttpClient();

    /** Gives every test the same pipeline, whole again, and stops it after the last. */
    public static final class Shared implements ParameterResolver {

        @Override
        public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
            return parameter.getParameter().getType() == Pipeline.class;
        }

        @Override
        public Pipeline resolveParameter(ParameterContext parameter, ExtensionContext context) {
            Pipeline pipeline = context.getRoot()
                    .getStore(ExtensionContext.Namespace.GLOBAL)
                    .computeIfAbsent(Pipeline.class, type -> startListening(), Pipeline.class);
            pipeline.stack().awaitReady();
            return pipeline;
        }

        private static Pipeline startListening() {
            Pipeline pipeline = start("tests", 1);
            pipeline.kafka().listening();
            return pipeline;
        }
    }

    public static Pipeline start(String name, int workers) {
        LocalStack stack = LocalStack.start(StackOptions.in(emptyFolder(name)).workers(workers));
        return new Pipeline(stack, new KafkaUser(stack.endpoints().kafka()), new Database(stack.endpoints()));
    }

    public static Path emptyFolder(String name) {
        Path folder = Installation.find().home().resolve("e2e/target/stacks").resolve(name);
        try (Stream<Path> files = Files.walk(Files.createDirectories(folder))) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Headers are given as name, value, name, value. */
    public static HttpResponse<String> get(String url, String... headers) throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url));
        return HTTP.send(
                (headers.length == 0 ? request : request.headers(headers)).build(),
                HttpResponse.BodyHandlers.ofString());
    }

    public String metrics(String service) throws IOException, InterruptedException {
        return get(stack.endpoints().services().get(service) + "/q/metrics").body();
    }

    /** The sum of a metric over its labels; 0 if it has not appeared yet. */
    public double metric(String service, String name) throws IOException, InterruptedException {
        return metrics(service)
                .lines()
                .filter(line -> line.startsWith(name + "{") || line.startsWith(name + " "))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .sum();
    }

    /** Kills a server with SIGKILL, and waits until the stack has started it again. */
    public void killAndAwait(String name) {
        long killed = stack.server(name).pid();
        stack.server(name).kill();
        Waiting.await("a new " + name)
                .until(() ->
                        stack.server(name).pid() != killed && stack.server(name).isAlive());
        stack.server(name).awaitReady();
    }

    @Override
    public void close() throws InterruptedException {
        try (stack) {
            kafka.close();
        }
    }
}
