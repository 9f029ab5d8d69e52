package io.tightbound.deploy;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;

/** Reads the files under test. */
final class Repository {
    static final Path ROOT = Path.of(System.getProperty("tightbound.root"));
    static final Path PRODUCTION = ROOT.resolve("infra/kubernetes/production");
    static final Path DOCKERFILE = ROOT.resolve("infra/images/Dockerfile");

    private static final ObjectMapper JSON = new ObjectMapper();

    private Repository() {}

    static String text(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Each document of a YAML text, with its anchors and merges resolved. */
    static List<ObjectNode> documents(String yaml) {
        LoaderOptions options = new LoaderOptions();
        options.setAllowDuplicateKeys(false);
        List<ObjectNode> documents = new ArrayList<>();
        new Yaml(options).loadAll(yaml).forEach(document -> documents.add(JSON.valueToTree(document)));
        return documents;
    }

    static ObjectNode document(Path file) {
        return documents(text(file)).get(0);
    }

    /** The settings of the broker that every other test runs against. */
    static Properties localBroker() throws IOException {
        Properties settings = new Properties();
        settings.load(new StringReader(
                text(ROOT.resolve("infra/broker/src/main/resources/io/tightbound/broker/server.properties"))));
        return settings;
    }
}
