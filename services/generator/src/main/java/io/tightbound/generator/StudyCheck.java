package io.tightbound.generator;

import io.tightbound.core.Engine;
import io.tightbound.core.Family;
import io.tightbound.core.Method;
import io.tightbound.core.input.Field;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.core.input.Option;
import io.tightbound.core.input.Options;
import io.tightbound.schemas.Study;
import java.util.ArrayList;
import java.util.List;

/** Holds a study's parameters and options against its family, so that one typo is one refusal and not a thousand. */
final class StudyCheck {

    private StudyCheck() {}

    /** Throws {@link InvalidInputException} at the first fault. */
    static void against(Engine engine, Study study) {
        List<Option<?>> parameters = engine.generator(study.problem()).options();
        for (Study.InstanceClass instanceClass : study.classes()) {
            Options.read(Field.named("parameters", instanceClass.parameters()), parameters);
        }
        Family<?, ?> family = engine.family(study.problem());
        for (int i = 0; i < study.methods().size(); i++) {
            check(
                    family,
                    Field.named("methods[" + i + "]", study.methods().get(i).options()));
        }
    }

    private static <I, S> void check(Family<I, S> family, Field options) {
        Method<I, S> method = options.get("method").oneOf("method", family.methods(), Method::name);
        List<Option<?>> declared = new ArrayList<>(method.options());
        declared.addAll(Options.COMMON);
        Options.read(options, declared);
    }
}
