package io.tightbound.reporter.api;

import io.tightbound.core.input.InvalidInputException;
import io.tightbound.core.input.Limits;
import io.tightbound.reporter.Refusal;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.HttpHeaders;
import java.io.IOException;
import java.io.InputStream;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Holds request bodies to the document limit. */
public class Bodies {

    /** What a form may need beyond its file. */
    private static final long FORM_BYTES = 64 << 10;

    /** Refuses a body that declares itself too large before any of it is read. */
    @ServerRequestFilter(preMatching = true)
    public void refuseDeclaredExcess(ContainerRequestContext request) {
        String length = request.getHeaderString(HttpHeaders.CONTENT_LENGTH);
        if (length != null && length.matches("\\d{1,18}")) {
            requireSize(Long.parseLong(length) - FORM_BYTES);
        }
    }

    /** Reads a body, and stops one byte past the limit. */
    static byte[] read(InputStream body) {
        try {
            byte[] document = body.readNBytes((int) Math.min(Limits.current().documentBytes() + 1, Integer.MAX_VALUE));
            requireSize(document.length);
            return document;
        } catch (IOException e) {
            throw Refusal.badRequest("The body was cut off. Send it again.");
        }
    }

    private static void requireSize(long bytes) {
        try {
            Limits.current().requireDocumentSize(bytes);
        } catch (InvalidInputException e) {
            throw Refusal.tooLarge(e.reason());
        }
    }
}
