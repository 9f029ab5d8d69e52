package io.tightbound.files;

import io.tightbound.core.input.InvalidInputException;
import io.tightbound.core.input.Limits;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Opens compressed files, never unpacking more than the limits allow. */
final class Unpacking {
    /** A workbook's XML takes several times the room of the same numbers in JSON. */
    private static final int ARCHIVE_ALLOWANCE = 4;

    private static final int MOST_ENTRIES = 10_000;

    private Unpacking() {}

    /** The content, with gzip undone if it has gzip's signature. */
    static BufferedInputStream open(InputStream content) throws IOException {
        BufferedInputStream in = new BufferedInputStream(content);
        byte[] head = head(in, 2);
        boolean gzip = head.length == 2 && head[0] == 0x1f && head[1] == (byte) 0x8b;
        return gzip ? new BufferedInputStream(new GZIPInputStream(in)) : in;
    }

    static byte[] head(BufferedInputStream in, int length) throws IOException {
        in.mark(length);
        byte[] head = in.readNBytes(length);
        in.reset();
        return head;
    }

    /** The rest of a stream, if it is within the limit on a document. */
    static byte[] all(InputStream in) throws IOException {
        byte[] bytes = in.readNBytes((int) Limits.current().documentBytes());
        Limits.current().requireDocumentSize(bytes.length + (in.read() < 0 ? 0L : 1L));
        return bytes;
    }

    static boolean isZip(byte[] bytes) {
        return bytes.length > 4 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3 && bytes[3] == 4;
    }

    /**
     * Measures every entry of a zip archive by unpacking it, since the sizes that it states may be false.
     *
     * @return the entries, with their content if {@code keep} is set
     */
    static Map<String, byte[]> unzip(byte[] archive, boolean keep) throws IOException {
        long room = ARCHIVE_ALLOWANCE * Limits.current().documentBytes();
        Map<String, byte[]> entries = new LinkedHashMap<>();
        byte[] buffer = new byte[1 << 16];
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(archive))
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                ByteArrayOutputStream content = new ByteArrayOutputStream();
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int count = in.read(buffer); count >= 0 && room >= 0; count = in.read(buffer)) {
                        room -= count;
                        content.write(buffer, 0, keep ? count : 0);
                    }
                }
                if (room < 0 || entries.size() >= MOST_ENTRIES) {
                    throw new InvalidInputException(
                            "",
                            "the archive unpacks to more than " + ARCHIVE_ALLOWANCE
                                    + " times the limit on a document, or to over " + MOST_ENTRIES
                                    + " files; make it smaller, or raise TIGHTBOUND_MAX_DOCUMENT_BYTES");
                }
                if (!entry.isDirectory()) {
                    entries.put(entry.getName(), content.toByteArray());
                }
            }
        }
        return entries;
    }
}
