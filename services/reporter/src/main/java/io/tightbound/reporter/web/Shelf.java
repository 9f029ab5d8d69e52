package io.tightbound.reporter.web;

import io.tightbound.reporter.Refusal;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** A folder of examples or studies that comes with the installation. An image may have none. */
record Shelf(Path folder) {

    static Shelf of(String home, String name) {
        return new Shelf(Path.of(home, "instances", name));
    }

    List<String> names() {
        File[] files = folder.toFile().listFiles();
        return files == null
                ? List.of()
                : Arrays.stream(files)
                        .map(File::getName)
                        .filter(name -> !name.startsWith(".") && !name.endsWith(".md"))
                        .sorted()
                        .toList();
    }

    /** Only a listed name is taken, so a request can reach no other file. */
    Path take(String name) {
        if (!names().contains(name)) {
            throw Refusal.missing("example", name);
        }
        return folder.resolve(name);
    }
}
