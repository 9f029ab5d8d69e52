package io.tightbound.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a kustomization amounts to. It knows only the few features of Kustomize that the manifests use, so that the
 * tests need no tool installed, and is itself compared with kubectl where there is one.
 */
final class Manifests {
    final List<ObjectNode> resources = new ArrayList<>();

    /** The one generated ConfigMap. */
    final Map<String, String> settings = new TreeMap<>();

    Manifests(Path folder) {
        add(folder);
    }

    List<ObjectNode> ofKind(String kind) {
        return resources.stream()
                .filter(resource -> resource.get("kind").asText().equals(kind))
                .toList();
    }

    ObjectNode named(String kind, String name) {
        return ofKind(kind).stream()
                .filter(resource -> name(resource).equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("There is no " + kind + " " + name));
    }

    JsonNode pod(String service) {
        return named("Deployment", "tightbound-" + service).at("/spec/template");
    }

    JsonNode container(String service) {
        return pod(service).at("/spec/containers/0");
    }

    static String name(JsonNode resource) {
        return resource.at("/metadata/name").asText();
    }

    private void add(Path folder) {
        ObjectNode kustomization = Repository.document(folder.resolve("kustomization.yaml"));
        assertThat(kustomization.fieldNames())
                .toIterable()
                .isSubsetOf(
                        "apiVersion", "kind", "namespace", "resources", "components", "patches", "configMapGenerator");
        for (JsonNode entry : kustomization.path("resources")) {
            Path path = folder.resolve(entry.asText());
            if (Files.isDirectory(path)) {
                add(path);
            } else {
                resources.addAll(Repository.documents(Repository.text(path)));
            }
        }
        kustomization.path("components").forEach(component -> add(folder.resolve(component.asText())));
        for (JsonNode patch : kustomization.path("patches")) {
            JsonNode change =
                    Repository.document(folder.resolve(patch.get("path").asText()));
            ofKind(patch.at("/target/kind").asText()).forEach(target -> merge(target.get("spec"), change.get("spec")));
        }
        for (JsonNode literal : kustomization.at("/configMapGenerator/0/literals")) {
            String[] setting = literal.asText().split("=", 2);
            settings.put(setting[0], setting[1]);
        }
    }

    /** A strategic merge: objects by field, lists by each element's name, with new elements in front. */
    private static void merge(JsonNode target, JsonNode patch) {
        if (target instanceof ArrayNode list) {
            int front = 0;
            for (JsonNode element : patch) {
                JsonNode same = list.valueStream()
                        .filter(present -> present.get("name").equals(element.get("name")))
                        .findFirst()
                        .orElse(null);
                if (same == null) {
                    list.insert(front++, element.<JsonNode>deepCopy());
                } else {
                    merge(same, element);
                }
            }
            return;
        }
        for (Map.Entry<String, JsonNode> field : patch.properties()) {
            if (target.path(field.getKey()).isContainerNode()) {
                merge(target.get(field.getKey()), field.getValue());
            } else {
                ((ObjectNode) target).set(field.getKey(), field.getValue().deepCopy());
            }
        }
    }
}
