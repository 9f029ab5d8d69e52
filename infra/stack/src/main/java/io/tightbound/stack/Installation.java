package io.tightbound.stack;

import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Where the runnable parts are: in each module's {@code target} in a checkout, or in {@code lib/NAME} in an unpacked
 * archive.
 */
public record Installation(Path home) {
    public Installation {
        home = home.toAbsolutePath().normalize();
    }

    /** The one named by the launcher's {@code tightbound.home}, or else by the build's {@code tightbound.root}. */
    public static Installation find() {
        String home = System.getProperty("tightbound.home", System.getProperty("tightbound.root"));
        if (home == null) {
            throw new StackException("Tightbound's folder is not known. Start with the tightbound script,"
                    + " or pass -Dtightbound.home=FOLDER.");
        }
        return new Installation(Path.of(home));
    }

    /** The folder of the broker's jars. */
    public Path broker() {
        return existing("broker", "lib/broker", "infra/broker/target/app");
    }

    /** The jar that starts a service. */
    public Path service(String name) {
        return existing(
                name + " service",
                "lib/" + name + "/quarkus-run.jar",
                "services/" + name + "/target/quarkus-app/quarkus-run.jar");
    }

    static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    private Path existing(String part, String inArchive, String inCheckout) {
        boolean checkout = Files.exists(home.resolve("pom.xml"));
        Path path = home.resolve(checkout ? inCheckout : inArchive);
        if (!Files.exists(path)) {
            String fix = checkout ? "Build it with: mvn -Dquick -DskipTests package" : "Unpack the archive again.";
            throw new StackException("The " + part + " is missing: there is no " + path + ". " + fix);
        }
        return path;
    }
}
