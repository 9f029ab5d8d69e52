package io.tightbound.highs;

import io.tightbound.core.Method;
import io.tightbound.core.Problem;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.core.input.Options;
import java.util.List;

/** A method that is one linear model implements this too, and {@code tightbound export} then writes that model. */
public interface Formulation<I> {

    /** The whole model, whose optimum is the instance's. It may refuse options under which there is no such model. */
    Model formulate(I instance, Options options);

    /** The model of a problem's chosen method. Throws {@link InvalidInputException} if that method is not one model. */
    static <I> Model of(Problem<I, ?> problem) {
        if (!(problem.method() instanceof Formulation<?> chosen)) {
            List<String> models = problem.family().methods().stream()
                    .filter(Formulation.class::isInstance)
                    .map(Method::name)
                    .toList();
            throw new InvalidInputException(
                    "options.method",
                    problem.method().name() + " is not one linear model; "
                            + (models.isEmpty()
                                    ? "nor is any method of " + problem.family().name()
                                    : "choose one of: " + String.join(", ", models)));
        }
        @SuppressWarnings("unchecked") // A method formulates the instances of its own family.
        Formulation<I> formulation = (Formulation<I>) chosen;
        problem.method().check(problem.instance(), problem.options());
        return formulation.formulate(problem.instance(), problem.options());
    }
}
