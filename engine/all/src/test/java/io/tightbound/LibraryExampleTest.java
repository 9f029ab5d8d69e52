package io.tightbound;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryExampleTest {

    @Test
    void theManualsExampleCompilesAndRuns(@TempDir Path folder) throws IOException {
        String page = Files.readString(Examples.ROOT.resolve("docs/library.md"));
        Path source = Files.writeString(
                folder.resolve("Example.java"), page.split("```java\n")[1].split("```")[0]);
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();

        Process example = new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), source.toString())
                .redirectErrorStream(true)
                .start();

        assertThat(new String(example.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("OPTIMAL 224.4");
    }
}
