package io.tightbound.dist;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;

/** Writes the release archive. The five services share most of their jars, so a repeat is stored as a hard link. */
public final class Packer {
    private static final List<String> SERVICES = List.of("generator", "presolve", "heuristic", "milp", "reporter");

    private record Stored(Path file, String name) {}

    private final TarArchiveOutputStream archive;
    private final Map<Long, Stored> bySize = new HashMap<>();

    private Packer(TarArchiveOutputStream archive) {
        this.archive = archive;
    }

    /** Takes the checkout, the folder to write to, and the archive's name. */
    public static void main(String[] args) throws IOException {
        Path checkout = Path.of(args[0]);
        String top = args[2];
        GzipParameters jarsAreCompressedAlready = new GzipParameters();
        jarsAreCompressedAlready.setCompressionLevel(Deflater.BEST_SPEED);
        try (OutputStream file = new BufferedOutputStream(Files.newOutputStream(Path.of(args[1], top + ".tar.gz")));
                TarArchiveOutputStream archive =
                        new TarArchiveOutputStream(new GzipCompressorOutputStream(file, jarsAreCompressedAlready))) {
            archive.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
            Packer packer = new Packer(archive);
            for (String part : List.of("tightbound", "README.md", "docs", "instances", "schemas/json")) {
                packer.add(checkout.resolve(part), top + "/" + part);
            }
            packer.add(checkout.resolve("services/cli/target/app"), top + "/lib/cli");
            packer.add(checkout.resolve("bench/target/app"), top + "/lib/bench");
            packer.add(checkout.resolve("infra/broker/target/app"), top + "/lib/broker");
            for (String service : SERVICES) {
                packer.add(checkout.resolve("services/" + service + "/target/quarkus-app"), top + "/lib/" + service);
            }
        }
    }

    private void add(Path source, String name) throws IOException {
        if (!Files.isDirectory(source)) {
            addFile(source, name);
            return;
        }
        try (Stream<Path> entries = Files.list(source)) {
            for (Path entry : entries.sorted().toList()) {
                add(entry, name + "/" + entry.getFileName());
            }
        }
    }

    private void addFile(Path file, String name) throws IOException {
        long size = Files.size(file);
        Stored earlier = name.endsWith(".jar") ? bySize.putIfAbsent(size, new Stored(file, name)) : null;
        if (earlier != null && Files.mismatch(earlier.file(), file) < 0) {
            TarArchiveEntry link = new TarArchiveEntry(name, TarConstants.LF_LINK);
            link.setLinkName(earlier.name());
            archive.putArchiveEntry(link);
        } else {
            TarArchiveEntry entry = new TarArchiveEntry(name);
            entry.setSize(size);
            entry.setMode(Files.isExecutable(file) ? 0755 : 0644);
            entry.setModTime(Files.getLastModifiedTime(file).toMillis() / 1000 * 1000);
            archive.putArchiveEntry(entry);
            Files.copy(file, archive);
        }
        archive.closeArchiveEntry();
    }
}
