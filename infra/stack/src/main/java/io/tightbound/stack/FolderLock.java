package io.tightbound.stack;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The right to run a stack in a data folder. The system takes it back when its holder dies. */
final class FolderLock {
    /** A process loses a POSIX lock by closing any descriptor of the file, so it must never open one that it holds. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final DataFolder folder;
    private final Path file;
    private final FileChannel channel;

    private FolderLock(DataFolder folder, Path file, FileChannel channel) {
        this.folder = folder;
        this.file = file;
        this.channel = channel;
    }

    /** Takes the lock and clears what a killed holder left, or gives nothing if the folder is in use. */
    static Optional<FolderLock> take(DataFolder folder) {
        folder.create();
        try {
            Path file = folder.root().toRealPath().resolve("lock");
            return HELD.add(file) ? lock(folder, file) : Optional.empty();
        } catch (IOException e) {
            throw new StackException("The data folder " + folder.root() + " cannot be locked", e);
        }
    }

    /** The process that holds the folder. */
    static Optional<ProcessHandle> holder(DataFolder folder) {
        return holderFile(folder).process();
    }

    void release() throws IOException {
        try (channel) {
            Files.deleteIfExists(holderFile(folder).path());
        } finally {
            HELD.remove(file);
        }
    }

    private static Optional<FolderLock> lock(DataFolder folder, Path file) throws IOException {
        FileChannel channel = null;
        boolean taken = false;
        try {
            channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (channel.tryLock() == null) {
                return Optional.empty();
            }
            Files.deleteIfExists(folder.endpoints());
            for (PidFile orphan : PidFile.allIn(folder.run())) {
                orphan.killOrphan();
            }
            holderFile(folder).write(ProcessHandle.current());
            taken = true;
            return Optional.of(new FolderLock(folder, file, channel));
        } finally {
            if (!taken) {
                if (channel != null) {
                    channel.close();
                }
                HELD.remove(file);
            }
        }
    }

    private static PidFile holderFile(DataFolder folder) {
        return new PidFile(folder.run().resolve("holder"));
    }
}
