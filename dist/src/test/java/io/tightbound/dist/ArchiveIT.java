package io.tightbound.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The archive as a new user meets it: unpacked under a path with spaces, and started through a symbolic link. */
@Timeout(300)
class ArchiveIT {
    private static final String VERSION = System.getProperty("tightbound.version");

    @TempDir
    static Path scratch;

    private static Path examples;
    private static Path link;

    @BeforeAll
    static void unpack() throws Exception {
        Path folder = Files.createDirectories(scratch.resolve("my programs"));
        Path archive = Path.of("target", "tightbound-" + VERSION + ".tar.gz").toAbsolutePath();
        output("tar", "-xzf", archive.toString(), "-C", folder.toString());
        Path home = folder.resolve("tightbound-" + VERSION);
        examples = home.resolve("instances/examples");
        link = Files.createSymbolicLink(scratch.resolve("tightbound"), scratch.relativize(home.resolve("tightbound")));
    }

    @Test
    void knowsItsVersion() throws Exception {
        assertThat(output(link.toString(), "--version")).containsExactly("tightbound " + VERSION);
    }

    @Test
    void runAndSolveProveEveryExampleAlike() throws Exception {
        List<String> solved = answers(output(link.toString(), "solve", "--json", examples.toString()));
        List<String> run = answers(output(link.toString(), "run", "--json", examples.toString()));

        assertThat(solved)
                .allMatch(answer -> answer.contains("\"optimal\""))
                .anyMatch(answer -> answer.contains("52021.23"));
        assertThat(run).containsExactlyInAnyOrderElementsOf(solved);
        assertThat(ProcessHandle.allProcesses()
                        .map(process -> process.info().commandLine().orElse("")))
                .noneMatch(command -> command.contains(scratch.toString()));
    }

    @Test
    void theBenchmarkFindsItsPeers() throws Exception {
        String arguments = "bench owa-tree --option nodes=4 --solver scip,cp-sat --time-limit 1 --json";
        List<String> command = new ArrayList<>(List.of(link.toString()));
        command.addAll(List.of(arguments.split(" ")));

        assertThat(output(command.toArray(String[]::new))).hasSize(3).noneMatch(run -> run.contains("failed"));
    }

    @Test
    void nothingButTheBenchmarkHoldsThePeers() throws IOException {
        Path lib = link.toRealPath().resolveSibling("lib");
        try (Stream<Path> files = Files.walk(lib)) {
            assertThat(files.filter(file -> file.getFileName().toString().contains("ortools")))
                    .isNotEmpty()
                    .allMatch(file -> file.startsWith(lib.resolve("bench")));
        }
    }

    /** From the name to the gap, which leaves out the id and the times. */
    private static List<String> answers(List<String> results) {
        return results.stream()
                .map(result -> result.substring(result.indexOf("\"name\""), result.indexOf("\"seconds\"")))
                .toList();
    }

    private static List<String> output(String... command) throws IOException, InterruptedException {
        Path errors = Files.createTempFile(scratch, "errors", ".txt");
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(scratch.toFile()).redirectError(errors.toFile());
        builder.environment().put("TIGHTBOUND_DATA", scratch.resolve("my data").toString());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor())
                .as("%s%s", output, Files.readString(errors))
                .isZero();
        return output.lines().toList();
    }
}
