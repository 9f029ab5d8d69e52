package io.tightbound.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.abort;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.fabric8.kubernetes.api.model.Quantity;
import io.tightbound.stack.Service;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class KubernetesTest {
    static final List<String> SERVICES = Service.APPLICATIONS;

    private final Manifests manifests = new Manifests(Repository.PRODUCTION);

    @Test
    void everyResourceFitsItsModel() throws IOException {
        assertThat(manifests.ofKind("Deployment")).hasSameSizeAs(SERVICES);
        for (ObjectNode resource : manifests.resources) {
            assertThat(StrictModels.read(resource)).isNotNull();
        }
    }

    @Test
    void theModelsCatchAMisspeltFieldAndAWrongType() {
        ((ObjectNode) manifests.container("milp")).putObject("livenesProbe");
        assertThatThrownBy(() -> StrictModels.read(manifests.named("Deployment", "tightbound-milp")))
                .hasMessageContaining("livenesProbe");
        ObjectNode topic = manifests.named("KafkaTopic", "tightbound.milp");
        topic.withObject("/spec").put("partition", 1);
        assertThatThrownBy(() -> StrictModels.read(topic)).hasMessageContaining("\"partition\"");
        ObjectNode reporter = manifests.named("Deployment", "tightbound-reporter");
        reporter.withObject("/spec/template/metadata/annotations").put("prometheus.io/port", 8080);
        assertThatThrownBy(() -> StrictModels.read(reporter)).hasMessageContaining("prometheus.io/port");
    }

    @Test
    void kubectlRendersWhatTheseTestsCheck() throws IOException, InterruptedException {
        List<ObjectNode> rendered = new ArrayList<>();
        Map<String, String> settings = new TreeMap<>();
        String withoutHash = kustomize().replaceAll("tightbound-settings-\\w+", "tightbound-settings");
        for (ObjectNode resource : Repository.documents(withoutHash)) {
            if (resource.get("kind").asText().equals("ConfigMap")) {
                resource.get("data").forEachEntry((name, value) -> settings.put(name, value.asText()));
            } else {
                resource.withObject("/metadata").remove("namespace");
                rendered.add(resource);
            }
        }
        assertThat(rendered).containsExactlyInAnyOrderElementsOf(manifests.resources);
        assertThat(settings).isEqualTo(manifests.settings);
    }

    @ParameterizedTest
    @FieldSource("SERVICES")
    void runsUnprivilegedAsTheImagesUser(String service) {
        JsonNode pod = manifests.pod(service).at("/spec/securityContext");
        JsonNode container = manifests.container(service).get("securityContext");
        assertThat(pod.get("runAsNonRoot").asBoolean()).isTrue();
        assertThat(Repository.text(Repository.DOCKERFILE))
                .contains("\nUSER " + pod.get("runAsUser") + ":" + pod.get("runAsGroup") + "\n");
        assertThat(container.get("allowPrivilegeEscalation").asBoolean()).isFalse();
        assertThat(container.get("readOnlyRootFilesystem").asBoolean()).isTrue();
        assertThat(manifests.container(service).get("volumeMounts").findValuesAsText("mountPath"))
                .contains("/tmp");
    }

    @ParameterizedTest
    @FieldSource("SERVICES")
    void isProbedOnTheImagesPort(String service) {
        JsonNode port = manifests.container(service).at("/ports/0");
        assertThat(Repository.text(Repository.DOCKERFILE))
                .contains("ENV QUARKUS_HTTP_PORT=" + port.get("containerPort") + "\n");
        for (String probe : List.of("startupProbe", "livenessProbe", "readinessProbe")) {
            assertThat(manifests.container(service).get(probe).at("/httpGet/port"))
                    .isEqualTo(port.get("name"));
        }
    }

    @ParameterizedTest
    @FieldSource("SERVICES")
    void hasResourcesTimeToHandAJobBackAndADisruptionBudget(String service) {
        JsonNode resources = manifests.container(service).get("resources");
        assertThat(new Quantity(resources.at("/requests/cpu").asText()).getNumericalAmount())
                .isPositive();
        assertThat(new Quantity(resources.at("/requests/memory").asText()))
                .isLessThanOrEqualTo(new Quantity(resources.at("/limits/memory").asText()));
        assertThat(manifests
                        .pod(service)
                        .at("/spec/terminationGracePeriodSeconds")
                        .asInt())
                .isGreaterThanOrEqualTo(20);
        for (String kind : List.of("Deployment", "PodDisruptionBudget")) {
            assertThat(selectedBy(manifests.named(kind, "tightbound-" + service).at("/spec/selector/matchLabels")))
                    .containsExactly(service);
        }
    }

    @ParameterizedTest
    @FieldSource("SERVICES")
    void setsOnlyWhatTheServicesReadAndKeepsSecretsInSecrets(String service) throws IOException {
        JsonNode variables = manifests.container(service).get("env");
        List<String> secret =
                variables.valueStream().map(entry -> entry.get("name").asText()).toList();
        assertThat(KnownSettings.variables()).containsAll(secret).containsAll(manifests.settings.keySet());
        assertThat(variables)
                .allMatch(entry -> entry.at("/valueFrom/secretKeyRef").isObject());
        assertThat(manifests.settings.keySet()).noneMatch(name -> name.matches(".*(PASSWORD|TOKEN|JAAS).*"));
        assertThat(secret).contains("TIGHTBOUND_TOKEN");
        assertThat(secret.contains("TIGHTBOUND_DB_PASSWORD")).isEqualTo(service.equals("reporter"));
    }

    @Test
    void onlyTheReporterIsExposed() {
        assertThat(manifests.ofKind("Service"))
                .singleElement()
                .satisfies(service ->
                        assertThat(selectedBy(service.at("/spec/selector"))).containsExactly("reporter"));
    }

    @Test
    void kedaAloneSetsTheNumberOfWorkers() {
        List<ObjectNode> scalers = manifests.ofKind("ScaledObject");
        assertThat(scalers).map(Manifests::name).containsExactly("tightbound-heuristic", "tightbound-milp");
        for (ObjectNode scaler : scalers) {
            JsonNode target = manifests.named(
                    "Deployment", scaler.at("/spec/scaleTargetRef/name").asText());
            assertThat(Manifests.name(target)).isEqualTo(Manifests.name(scaler));
            assertThat(target.get("spec").has("replicas")).isFalse();
            assertThat(manifests.ofKind("TriggerAuthentication"))
                    .map(Manifests::name)
                    .contains(
                            scaler.at("/spec/triggers/0/authenticationRef/name").asText());
        }
    }

    @Test
    void theDocsNameEverySecretThatTheOperatorMustCreate() {
        String docs = Repository.text(Repository.ROOT.resolve("docs/deployment.md"));
        assertThat(manifests.resources.stream()
                        .flatMap(resource -> resource.findParents("key").stream())
                        .filter(reference -> reference.path("name").asText().equals("tightbound-secrets")))
                .isNotEmpty()
                .allSatisfy(reference -> assertThat(docs)
                        .contains("--from-literal=" + reference.get("key").asText() + "="));
    }

    private List<String> selectedBy(JsonNode selector) {
        return SERVICES.stream()
                .filter(service -> manifests
                        .pod(service)
                        .at("/metadata/labels")
                        .properties()
                        .containsAll(selector.properties()))
                .toList();
    }

    private static String kustomize() throws IOException, InterruptedException {
        Process kubectl;
        try {
            kubectl = new ProcessBuilder("kubectl", "kustomize", Repository.PRODUCTION.toString())
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
        } catch (IOException e) {
            return abort("kubectl is not installed");
        }
        String yaml = new String(kubectl.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(kubectl.waitFor()).isZero();
        return yaml;
    }
}
