package io.tightbound.bench.peer;

import com.sun.jna.Platform;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/** The native libraries of OR-Tools, unpacked side by side so that they find each other. */
public record Libraries(Path folder) {

    /** Unpacks this platform's libraries into an empty folder. */
    public static Libraries unpack(Path folder) throws IOException {
        String top = "ortools-" + (Platform.isMac() ? "darwin-" : "linux-") + (Platform.isARM() ? "aarch64" : "x86-64");
        Libraries libraries = new Libraries(folder);
        URL packed = Libraries.class.getResource(
                "/" + top + "/" + libraries.orTools().getFileName());
        if (packed == null) {
            throw new IOException("the jar " + top + " is missing; build Tightbound on this platform");
        }
        JarURLConnection connection = (JarURLConnection) packed.openConnection();
        connection.setUseCaches(false);
        try (JarFile jar = connection.getJarFile()) {
            for (JarEntry entry : jar.stream().toList()) {
                if (entry.getName().startsWith(top + "/lib")) {
                    try (InputStream bytes = jar.getInputStream(entry)) {
                        Files.copy(
                                bytes, folder.resolve(Path.of(entry.getName()).getFileName()));
                    }
                }
            }
        }
        return libraries;
    }

    Path scip() {
        return folder.resolve(Platform.isMac() ? "libscip.10.0.dylib" : "libscip.so.10.0");
    }

    Path orTools() {
        return folder.resolve(System.mapLibraryName("jniortools"));
    }
}
