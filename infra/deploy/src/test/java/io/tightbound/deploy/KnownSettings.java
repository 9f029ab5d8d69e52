package io.tightbound.deploy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.AdminClientConfig;

/** The environment variables that the services read: Kafka's client settings, and those that their sources name. */
final class KnownSettings {
    private static final Pattern READ =
            Pattern.compile("(?:name = \"|\\$\\{|getenv\\(\"|settings, \")(tightbound\\.[a-z.-]+|TIGHTBOUND_[A-Z_]+)");

    private KnownSettings() {}

    static Set<String> variables() throws IOException {
        Set<String> names = new TreeSet<>();
        AdminClientConfig.configNames().forEach(name -> names.add(variable("kafka." + name)));
        for (String part : Set.of("services", "engine/core")) {
            try (Stream<Path> files = Files.walk(Repository.ROOT.resolve(part))) {
                files.filter(file -> file.toString().matches(".*/src/main/.*\\.(java|properties)"))
                        .flatMap(file -> READ.matcher(Repository.text(file)).results())
                        .forEach(match -> names.add(variable(match.group(1))));
            }
        }
        return names;
    }

    static String variable(String setting) {
        return setting.toUpperCase(Locale.ROOT).replaceAll("[.-]", "_");
    }
}
