package io.tightbound.stack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Records a process by pid and start time, so that a stranger who has since been given the pid is left alone. */
record PidFile(Path path) {
    private static final Pattern FORM = Pattern.compile("(\\d{1,18}) (\\d{1,18})\\s*");

    /** Start times are derived from the boot time, which is rounded to a second. */
    private static final long SLACK_MILLIS = 2_000;

    /** The {@code *.pid} files in a folder. */
    static List<PidFile> allIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".pid"))
                    .map(PidFile::new)
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
    }

    void write(ProcessHandle process) throws IOException {
        DataFolder.writePrivate(path, process.pid() + " " + startMillis(process) + "\n");
    }

    /** The recorded process, if it still runs. */
    Optional<ProcessHandle> process() {
        Matcher record;
        try {
            record = FORM.matcher(Files.readString(path));
        } catch (IOException e) {
            return Optional.empty();
        }
        if (!record.matches()) {
            return Optional.empty();
        }
        long started = Long.parseLong(record.group(2));
        return ProcessHandle.of(Long.parseLong(record.group(1)))
                .filter(process -> Math.abs(startMillis(process) - started) <= SLACK_MILLIS)
                .filter(Processes::runs);
    }

    /** Kills the recorded process with its descendants, and forgets it. */
    void killOrphan() throws IOException {
        process().map(Processes::tree).ifPresent(Processes::kill);
        Files.deleteIfExists(path);
    }

    private static long startMillis(ProcessHandle process) {
        return process.info().startInstant().orElse(Instant.EPOCH).toEpochMilli();
    }
}
