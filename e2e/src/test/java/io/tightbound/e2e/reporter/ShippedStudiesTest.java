package io.tightbound.e2e.reporter;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Engine;
import io.tightbound.core.Problem;
import io.tightbound.core.input.Field;
import io.tightbound.core.input.Options;
import io.tightbound.e2e.Instances;
import io.tightbound.schemas.Study;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ShippedStudiesTest {

    private static final Engine ENGINE = Engine.load();

    static List<Path> studies() {
        return Instances.shipped("studies");
    }

    @ParameterizedTest
    @MethodSource("studies")
    void everyClassIsKnownToTheGeneratorAndEveryMethodTakesTheFirst(Path file) {
        Study study = Study.read(Instances.read(file));
        for (Study.InstanceClass each : study.classes()) {
            Options.read(
                    Field.named("parameters", each.parameters()),
                    ENGINE.generator(study.problem()).options());
        }
        Study.InstanceClass first = study.classes().get(0);
        ObjectNode generated = ENGINE.generate(study.problem(), first.parameters(), 1);
        for (Study.Run run : study.runs(first, 1)) {
            assertThat(checked(ENGINE.read(study.instance(run, generated))))
                    .isEqualTo(run.variant().method());
        }
    }

    @Test
    void everyGeneratorHasAQuickStudyAndAFullOne() {
        List<String> names =
                studies().stream().map(file -> file.getFileName().toString()).toList();
        ENGINE.families().stream()
                .filter(family -> family.generator().isPresent())
                .forEach(family ->
                        assertThat(names).contains(family.name() + "-quick.json", family.name() + "-full.json"));
    }

    private static <I, S> String checked(Problem<I, S> problem) {
        problem.method().check(problem.instance(), problem.options());
        return problem.method().name();
    }
}
