package io.tightbound.reporter.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.tightbound.core.Progress;
import io.tightbound.core.Result;
import io.tightbound.reporter.store.JobSummary;
import io.tightbound.reporter.store.StudyStore;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The document is written by hand, so it is held against the code. */
class OpenApiTest {

    private final JsonNode document;

    OpenApiTest() throws IOException {
        try (InputStream in = OpenApiTest.class.getResourceAsStream("/META-INF/openapi.yaml")) {
            document = new YAMLMapper().readTree(in);
        }
    }

    @Test
    void describesEveryOperationAndNoOther() {
        List<String> described = new ArrayList<>();
        for (Map.Entry<String, JsonNode> path : document.get("paths").properties()) {
            path.getValue().fieldNames().forEachRemaining(verb -> described.add(verb + " " + path.getKey()));
        }
        described.removeIf(operation -> operation.startsWith("parameters"));
        List<String> served = new ArrayList<>();
        for (Class<?> resource : List.of(JobsResource.class, RejectionsResource.class, StudiesResource.class)) {
            for (Method method : resource.getMethods()) {
                Path own = method.getAnnotation(Path.class);
                String path = resource.getAnnotation(Path.class).value() + (own == null ? "" : "/" + own.value());
                for (Annotation annotation : method.getAnnotations()) {
                    HttpMethod verb = annotation.annotationType().getAnnotation(HttpMethod.class);
                    if (verb != null) {
                        served.add(verb.value().toLowerCase(Locale.ROOT) + " " + path);
                    }
                }
            }
        }
        assertThat(described).isNotEmpty().containsExactlyInAnyOrderElementsOf(served);
    }

    @Test
    void schemasHaveTheFieldsOfTheirRecords() {
        Map.of(
                        "Result", Result.class,
                        "Progress", Progress.class,
                        "Problem", Problem.class,
                        "JobSummary", JobSummary.class,
                        "Listing", JobsResource.Listing.class,
                        "StudyState", StudyStore.State.class,
                        "StudySummary", StudyStore.Summary.class,
                        "StudyRun", StudyStore.Run.class)
                .forEach((name, type) -> assertThat(document.at("/components/schemas/" + name + "/properties")
                                .fieldNames())
                        .toIterable()
                        .as(name)
                        .containsExactlyInAnyOrderElementsOf(fields(type)));
        assertThat(document.at("/components/schemas/Status/enum"))
                .map(JsonNode::asText)
                .isEqualTo(JobQuery.STATUSES);
    }

    @Test
    void everyReferenceLeadsSomewhere() {
        assertThat(document.findValuesAsText("$ref"))
                .isNotEmpty()
                .allMatch(reference -> document.at(reference.substring(1)).isObject());
    }

    private static List<String> fields(Class<?> type) {
        return Arrays.stream(type.getRecordComponents())
                .map(component -> {
                    JsonProperty renamed = component.getAccessor().getAnnotation(JsonProperty.class);
                    return renamed == null ? component.getName() : renamed.value();
                })
                .toList();
    }
}
