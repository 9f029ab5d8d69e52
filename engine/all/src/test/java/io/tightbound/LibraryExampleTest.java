package io.tightbound;

import static org.assertj.core.api.Assertions.assertThat;

import io.tightbound.core.Engine;
import io.tightbound.core.Family;
import io.tightbound.core.Result;
import io.tightbound.core.Status;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryExampleTest {

    @Test
    void theManualsExampleCompilesAndRuns(@TempDir Path folder) throws IOException {
        Path source = Files.writeString(folder.resolve("Example.java"), code("docs/library.md"));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();

        Process example = new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), source.toString())
                .redirectErrorStream(true)
                .start();

        assertThat(new String(example.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("OPTIMAL 224.4");
    }

    @Test
    void theManualsFamilyCompilesAndSolves(@TempDir Path folder) throws IOException, ReflectiveOperationException {
        Path source = Files.writeString(folder.resolve("TwoCrews.java"), code("docs/adding-a-family.md"));
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-d", folder.toString(), source.toString()))
                .isZero();

        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            Family<?, ?> family = (Family<?, ?>) loader.loadClass("io.tightbound.crews.TwoCrews")
                    .getConstructor()
                    .newInstance();
            Result result = new Engine(List.of(family)).solve("{\"problem\": \"two-crews\", \"hours\": [8, 7, 5, 3]}");

            assertThat(result.status()).isEqualTo(Status.OPTIMAL);
            assertThat(result.objective()).isEqualTo(12);
        }
    }

    private static String code(String page) throws IOException {
        return Files.readString(Examples.ROOT.resolve(page))
                .split("```java\n", -1)[1]
                .split("```", -1)[0];
    }
}
