package io.tightbound.stack;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;

/**
 * Stands in for the services, which are built after this module. It has a child, as a worker does, answers health
 * checks, fails them for good after {@code /break}, and logs whether the broker was still there when it was stopped.
 */
final class StandInService {
    private static volatile boolean broken;

    private StandInService() {}

    /** Lays out an unpacked archive with the real broker and five stand-ins. */
    static Installation install(Path home) throws IOException {
        Manifest manifest = new Manifest();
        Attributes attributes = manifest.getMainAttributes();
        attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        attributes.put(Attributes.Name.MAIN_CLASS, StandInService.class.getName());
        attributes.put(
                Attributes.Name.CLASS_PATH,
                StandInService.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toString());
        for (String application : Service.APPLICATIONS) {
            Path jar =
                    Files.createDirectories(home.resolve("lib/" + application)).resolve("quarkus-run.jar");
            try (OutputStream file = Files.newOutputStream(jar)) {
                new JarOutputStream(file, manifest).finish();
            }
        }
        Path broker = Files.createDirectories(home.resolve("lib/broker"));
        try (DirectoryStream<Path> jars =
                Files.newDirectoryStream(Installation.find().broker())) {
            for (Path jar : jars) {
                Files.copy(jar, broker.resolve(jar.getFileName()));
            }
        }
        return new Installation(home);
    }

    public static void main(String[] args) throws IOException {
        if (System.getenv("STAND_IN_FAULT") != null) {
            throw new IllegalStateException(System.getenv("STAND_IN_FAULT"));
        }
        new ProcessBuilder("sleep", "600").start();
        Runtime.getRuntime().addShutdownHook(new Thread(StandInService::sayGoodbye));
        InetSocketAddress address = new InetSocketAddress(
                System.getenv("QUARKUS_HTTP_HOST"), Integer.parseInt(System.getenv("QUARKUS_HTTP_PORT")));
        HttpServer server = HttpServer.create(address, 0);
        server.createContext("/", StandInService::answer);
        server.start();
    }

    private static void answer(HttpExchange exchange) throws IOException {
        broken |= exchange.getRequestURI().getPath().equals("/break");
        exchange.sendResponseHeaders(broken ? 503 : 200, -1);
        exchange.close();
    }

    private static void sayGoodbye() {
        URI broker = URI.create("tcp://" + System.getenv("KAFKA_BOOTSTRAP_SERVERS"));
        try (Socket socket = new Socket(broker.getHost(), broker.getPort())) {
            System.out.println("stopped before the broker on port " + socket.getPort());
        } catch (IOException e) {
            System.out.println("stopped after the broker");
        }
    }
}
