package io.tightbound.ratio.thesis;

import io.tightbound.core.Method;
import io.tightbound.ratio.model.RatioInstance;
import io.tightbound.ratio.model.RatioSolution;
import java.util.List;

/** The methods of Li 2020, chapters 2 and 3. */
public final class ThesisMethods {
    private ThesisMethods() {}

    public static List<Method<RatioInstance, RatioSolution>> all() {
        return List.of(
                new ModelMethod(Variant.MMFP1),
                new ModelMethod(Variant.MMFP2),
                new ModelMethod(Variant.GMMFP1),
                new ModelMethod(Variant.GMMFP2),
                new RecursionMethod(),
                new BruteForceMethod());
    }
}
