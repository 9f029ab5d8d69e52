package io.tightbound.stack;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.tukaani.xz.XZInputStream;

/** PostgreSQL's programs, which come in a Maven artifact and are unpacked once into the user's cache. */
record PostgresBinaries(Path home) {
    /** Finds or unpacks them; in {@code fallback} for a user who has no cache to write to. */
    static PostgresBinaries unpacked(Path fallback) throws IOException {
        String platform = platform();
        URL archive = PostgresBinaries.class.getResource("/postgres-" + platform + ".txz");
        if (archive == null) {
            throw new StackException("This build has no PostgreSQL for " + platform
                    + ". The local stack runs on Linux and macOS; on Windows, use WSL.");
        }
        // The archive's name has no version; its length tells one from another.
        String name = "postgres-" + platform + "-" + archive.openConnection().getContentLengthLong();
        Path home = cache(fallback).resolve(name);
        if (!Files.isDirectory(home)) {
            unpack(archive, home);
        }
        return new PostgresBinaries(home);
    }

    /** PostgreSQL refuses to run as root, so root runs it in a user namespace, where it has no privilege. */
    List<String> command(String program, List<String> arguments) {
        List<String> command = new ArrayList<>();
        if (isRoot()) {
            if (!Processes.onPath("unshare")) {
                throw new StackException("PostgreSQL does not run as root. Run Tightbound as a normal user.");
            }
            command.addAll(List.of("unshare", "--user"));
        }
        command.add(home.resolve("bin").resolve(program).toString());
        command.addAll(arguments);
        return command;
    }

    static boolean isRoot() {
        return "root".equals(System.getProperty("user.name"));
    }

    private static String platform() {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        String processor = System.getProperty("os.arch");
        return (system.startsWith("mac") ? "darwin" : system) + "-"
                + switch (processor) {
                    case "amd64" -> "x86_64";
                    case "aarch64" -> "arm_64";
                    default -> processor;
                };
    }

    private static Path cache(Path fallback) {
        String given = System.getenv("XDG_CACHE_HOME");
        Path base = given == null || given.isEmpty() ? DataFolder.userHome().resolve(".cache") : Path.of(given);
        Path cache = base.resolve("tightbound");
        if (!cache.isAbsolute()) {
            return fallback;
        }
        try {
            DataFolder.createPrivate(cache);
            return Files.isWritable(cache) ? cache : fallback;
        } catch (IOException e) {
            return fallback;
        }
    }

    private static void unpack(URL archive, Path home) throws IOException {
        Path draft = Files.createTempDirectory(home.getParent(), ".postgres");
        try (InputStream packed = new BufferedInputStream(archive.openStream());
                TarArchiveInputStream tar = new TarArchiveInputStream(new XZInputStream(packed))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                extract(tar, entry, draft);
            }
            Files.move(draft, home, StandardCopyOption.ATOMIC_MOVE);
        } catch (FileSystemException e) {
            // Another stack may have got there first, which is as good.
            if (!Files.isDirectory(home)) {
                throw e;
            }
        } finally {
            DataFolder.deleteTree(draft);
        }
    }

    private static void extract(InputStream content, TarArchiveEntry entry, Path folder) throws IOException {
        Path path = entry.resolveIn(folder);
        Files.createDirectories(entry.isDirectory() ? path : path.getParent());
        if (entry.isSymbolicLink()) {
            Files.createSymbolicLink(path, Path.of(entry.getLinkName()));
        } else if (entry.isLink()) {
            Files.copy(folder.resolve(entry.getLinkName()), path, StandardCopyOption.COPY_ATTRIBUTES);
        } else if (!entry.isDirectory()) {
            Files.copy(content, path);
            boolean executable = (entry.getMode() & 0100) != 0;
            Files.setPosixFilePermissions(
                    path, PosixFilePermissions.fromString(executable ? "rwx------" : "rw-------"));
        }
    }
}
