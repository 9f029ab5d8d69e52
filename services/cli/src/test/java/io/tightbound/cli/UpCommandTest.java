package io.tightbound.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UpCommandTest {
    private final StringWriter errors = new StringWriter();

    @TempDir
    Path data;

    @Test
    void namesABusyPortBeforeItStartsAnything() throws IOException {
        try (ServerSocket busy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThat(up(data, "--port=" + busy.getLocalPort())).isEqualTo(ExitStatus.FAILED);
            assertThat(errors.toString())
                    .startsWith("tightbound: Port " + busy.getLocalPort() + " is in use")
                    .hasLineCount(1);
        }
        assertThat(data.resolve("logs")).isEmptyDirectory();
    }

    @Test
    void namesADataFolderThatCannotBeMade() throws IOException {
        Path file = Files.writeString(data.resolve("notes.txt"), "");
        assertThat(up(file, "--port=0")).isEqualTo(ExitStatus.FAILED);
        assertThat(errors.toString()).contains(file.toString(), "--data").hasLineCount(1);
    }

    @Test
    void refusesToRunWithNoWorker() {
        assertThat(up(data, "--workers=0")).isEqualTo(ExitStatus.REJECTED);
        assertThat(errors.toString()).contains("--workers is 0; give 1 to 64");
    }

    private int up(Path folder, String option) {
        return Main.run(new PrintWriter(new StringWriter()), new PrintWriter(errors), "up", "--data=" + folder, option);
    }
}
