package io.tightbound.reporter.web;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jboss.resteasy.reactive.multipart.FileUpload;

/** Uploads under their own names, which decide their format and how tables join, for as long as they are read. */
final class UploadFolder implements AutoCloseable {

    private static final int LONGEST_NAME = 80;

    private final Path folder = Files.createTempDirectory("tightbound-upload");
    private final List<Path> files = new ArrayList<>();

    UploadFolder() throws IOException {}

    /** The uploads that hold a file. A browser sends one without a name when none was chosen. */
    static List<FileUpload> chosen(List<FileUpload> uploads) {
        return uploads.stream()
                .filter(upload ->
                        upload.fileName() != null && !upload.fileName().isEmpty())
                .toList();
    }

    void add(FileUpload upload) throws IOException {
        String name = plainName(upload.fileName());
        Path file = folder.resolve(name);
        if (Files.exists(file)) {
            file = folder.resolve(files.size() + "-" + name);
        }
        files.add(Files.move(upload.uploadedFile(), file));
    }

    List<Path> files() {
        return List.copyOf(files);
    }

    /** A message without this folder, which means nothing to the user. */
    String withoutFolder(String message) {
        return message.replace(folder + File.separator, "").replace(folder.toString(), "the upload");
    }

    @Override
    public void close() throws IOException {
        for (Path file : files) {
            Files.deleteIfExists(file);
        }
        Files.delete(folder);
    }

    /** The sender chooses the name, so it may lead nowhere else, and must be one that this system can encode. */
    private static String plainName(String sent) {
        String name = sent.replaceFirst("(?s).*[/\\\\]", "").replaceAll("[\\p{Cc}\\p{Cs}]|^\\.+", "_");
        if (!System.getProperty("sun.jnu.encoding", "").equalsIgnoreCase("UTF-8")) {
            name = name.replaceAll("[^ -~]", "_");
        }
        int excess = name.codePointCount(0, name.length()) - LONGEST_NAME;
        return name.isEmpty() ? "upload" : name.substring(name.offsetByCodePoints(0, Math.max(0, excess)));
    }
}
