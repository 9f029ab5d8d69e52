package io.tightbound.stack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.HexFormat;

/** A generated password, in a file that only its owner can read. */
record PasswordFile(Path path) {
    private static final int BYTES = 18;
    private static final SecureRandom RANDOM = new SecureRandom();

    String read() {
        try {
            return Files.readString(path).strip();
        } catch (IOException e) {
            throw new StackException("The database's password cannot be read; restore " + path, e);
        }
    }

    String readOrCreate() {
        if (!Files.exists(path)) {
            byte[] secret = new byte[BYTES];
            RANDOM.nextBytes(secret);
            try {
                DataFolder.writePrivate(path, HexFormat.of().formatHex(secret) + "\n");
            } catch (IOException e) {
                throw new StackException(path + " cannot be written", e);
            }
        }
        return read();
    }
}
