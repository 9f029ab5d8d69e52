package io.tightbound.highs;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Finds libhighs for this platform in our jar, unpacks it once into the user's cache, and loads it. */
final class HighsLibrary {
    private static final String VERSION = "1.12.0";

    private HighsLibrary() {}

    static NativeLibrary load() {
        String platform = (Platform.isMac() ? "darwin-" : "linux-") + (Platform.isARM() ? "aarch64" : "x86-64");
        String file = Platform.isMac() ? "libhighs.1.dylib" : "libhighs.so.1";
        URL packed = HighsLibrary.class.getResource("lib/ortools-" + platform + "/" + file);
        if (packed == null || !(Platform.isLinux() || Platform.isMac())) {
            throw new IllegalStateException("HiGHS is packed for Linux and macOS only; on Windows, use WSL");
        }
        NativeLibrary library = NativeLibrary.getInstance(
                unpack(packed, "highs-" + VERSION + "-" + platform, file).toString());
        divertStandardOutput();
        return library;
    }

    private static Path unpack(URL packed, String folder, String file) {
        try {
            return copyIfAbsent(packed, cache().resolve(folder).resolve(file));
        } catch (IOException readOnlyHome) {
            try {
                Path temporary = Files.createTempDirectory("tightbound-");
                temporary.toFile().deleteOnExit();
                Path copy = copyIfAbsent(packed, temporary.resolve(file));
                copy.toFile().deleteOnExit();
                return copy;
            } catch (IOException e) {
                e.addSuppressed(readOnlyHome);
                throw new UncheckedIOException("cannot unpack HiGHS; point XDG_CACHE_HOME at a writable folder", e);
            }
        }
    }

    private static Path cache() throws IOException {
        String configured = System.getenv("XDG_CACHE_HOME");
        Path base = configured == null || configured.isBlank()
                ? Path.of(System.getProperty("user.home"), ".cache")
                : Path.of(configured);
        if (!base.isAbsolute()) {
            throw new IOException("this user has no home folder");
        }
        return base.resolve("tightbound");
    }

    /** Another process may be doing the same, so the file appears whole or not at all. */
    private static Path copyIfAbsent(URL packed, Path target) throws IOException {
        if (Files.isRegularFile(target)
                && Files.size(target) == packed.openConnection().getContentLengthLong()) {
            return target;
        }
        Path partial = Files.createTempFile(
                Files.createDirectories(target.resolve("..").normalize()), "partial", "");
        try (InputStream bytes = packed.openStream()) {
            Files.copy(bytes, partial, StandardCopyOption.REPLACE_EXISTING);
            return Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    /**
     * HiGHS sometimes calls printf with its output switched off. Pointing C's {@code stdout} at its {@code stderr}
     * keeps that out of our results, and leaves Java's {@code System.out} alone.
     */
    private static void divertStandardOutput() {
        NativeLibrary c = NativeLibrary.getProcess();
        Pointer errors = c.getGlobalVariableAddress(Platform.isMac() ? "__stderrp" : "stderr");
        c.getGlobalVariableAddress(Platform.isMac() ? "__stdoutp" : "stdout").setPointer(0, errors.getPointer(0));
    }
}
