package io.tightbound.worker;

import io.tightbound.core.Checkpoint;
import io.tightbound.core.Stage;
import io.tightbound.core.input.Json;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;

/** One message between a service and its child: a mark, a kind, a length, and JSON. */
record Frame(Kind kind, byte[] body) {
    /** Tells a frame from whatever a dying JVM prints. */
    private static final int MARK = 0x7B0D_F4A3;

    enum Kind {
        /** To the child: a job to run one stage of. */
        RUN,
        CANCEL,
        SUSPEND,
        /** From the child: it has read the job, whose clock now runs. */
        STARTED,
        PROGRESS,
        CHECKPOINT,
        /** From the child: it is unfit for another job. The job's last frame follows. */
        SPENT,
        /** From the child: an {@link Onward}. */
        FORWARD,
        RESULT
    }

    /** A job that goes on, without the instance, which the service still has. */
    record Onward(Stage stage, Checkpoint checkpoint) {}

    static Frame of(Kind kind) {
        return new Frame(kind, new byte[0]);
    }

    static Frame of(Kind kind, Record content) {
        return new Frame(kind, Json.bytes(content));
    }

    static Frame read(DataInputStream in) throws IOException {
        if (in.readInt() != MARK) {
            throw new IOException("the stream holds something other than a frame");
        }
        Kind kind = Kind.valueOf(in.readUTF());
        byte[] body = new byte[in.readInt()];
        in.readFully(body);
        return new Frame(kind, body);
    }

    void write(DataOutputStream out) throws IOException {
        out.writeInt(MARK);
        out.writeUTF(kind.name());
        out.writeInt(body.length);
        out.write(body);
        out.flush();
    }

    <T> T as(Class<T> type) {
        return Json.read(body, type);
    }
}
