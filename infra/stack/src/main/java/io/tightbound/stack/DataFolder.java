package io.tightbound.stack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.stream.Stream;

/** The folder that holds one stack's data, logs and run-time files. Only its owner can read what is put there. */
record DataFolder(Path root) {
    DataFolder {
        root = root.toAbsolutePath().normalize();
    }

    /** The shell's idea of home comes first: Java's is from the password database, which may not know the user. */
    static Path userHome() {
        String home = System.getenv("HOME");
        return Path.of(home == null || home.isEmpty() ? System.getProperty("user.home") : home);
    }

    Path endpoints() {
        return root.resolve("endpoints.json");
    }

    Path log(String server) {
        return root.resolve("logs").resolve(server + ".log");
    }

    /** The folder of files that mean something only while the processes that they describe run. */
    Path run() {
        return root.resolve("run");
    }

    void create() {
        try {
            createPrivate(root);
            createPrivate(root.resolve("logs"));
            createPrivate(run());
        } catch (IOException e) {
            throw new StackException("The data folder " + root + " cannot be written; choose another with --data", e);
        }
    }

    static void createPrivate(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(
                    folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        }
    }

    /** Replaces a file at once, so that a reader sees the old text or the new. A temporary file is owner-only. */
    static void writePrivate(Path file, String text) throws IOException {
        Path draft = Files.createTempFile(file.getParent(), ".draft", null);
        Files.writeString(draft, text);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }

    static void deleteTree(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> paths = Files.walk(folder)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }
}
