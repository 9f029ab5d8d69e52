package io.tightbound.highs;

import io.tightbound.core.input.Options;

/** A method that is one linear model implements this too, and {@code tightbound export} then writes that model. */
public interface Formulation<I> {

    /** The whole model, whose optimum is the instance's. It may refuse options under which there is no such model. */
    Model formulate(I instance, Options options);
}
