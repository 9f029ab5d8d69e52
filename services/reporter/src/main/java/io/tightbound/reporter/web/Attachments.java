package io.tightbound.reporter.web;

import io.tightbound.core.input.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jboss.resteasy.reactive.multipart.FileUpload;

/** The files that came with a form. */
final class Attachments {

    private Attachments() {}

    /** Their bytes by their names. Together they may be as large as one document. */
    static Map<String, byte[]> read(List<FileUpload> uploads) throws IOException {
        Limits.current()
                .requireDocumentSize(
                        uploads.stream().mapToLong(FileUpload::size).sum());
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (FileUpload upload : uploads) {
            // A browser sends one without a name when none was chosen.
            if (upload.fileName() != null && !upload.fileName().isEmpty()) {
                String name = upload.fileName().replaceAll("\\p{Cc}", " ");
                files.put(
                        files.containsKey(name) ? files.size() + "/" + name : name,
                        Files.readAllBytes(upload.uploadedFile()));
            }
        }
        return files;
    }
}
