package io.tightbound.reporter.study;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.tightbound.reporter.store.StudyStore;
import io.tightbound.reporter.store.StudyStore.Run;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** All that a study has shown so far. */
public record StudyReport(
        @JsonUnwrapped StudyStore.State state,
        List<StudyStore.Summary> summary,
        List<Contradiction> contradictions,
        PerformanceProfile profile) {

    /** Runs on one instance that cannot all be right, such as a bound that passes another method's plan. */
    public record Contradiction(@JsonProperty("class") String instanceClass, long seed, List<Run> runs) {}

    private record Instance(String instanceClass, long seed) {}

    public static StudyReport read(StudyStore studies, StudyStore.State state) {
        return of(state, studies.summaries(state.id()), studies.runs(state.id()));
    }

    static StudyReport of(StudyStore.State state, List<StudyStore.Summary> summary, List<Run> runs) {
        Map<Instance, List<Run>> instances = new LinkedHashMap<>();
        for (Run run : runs) {
            instances
                    .computeIfAbsent(new Instance(run.instanceClass(), run.seed()), key -> new ArrayList<>())
                    .add(run);
        }
        List<Contradiction> contradictions = new ArrayList<>();
        instances.forEach((instance, rivals) -> {
            List<Run> atOdds = rivals.stream().filter(Run::contradicts).toList();
            if (!atOdds.isEmpty()) {
                contradictions.add(new Contradiction(instance.instanceClass(), instance.seed(), atOdds));
            }
        });
        return new StudyReport(state, summary, contradictions, PerformanceProfile.of(List.copyOf(instances.values())));
    }
}
