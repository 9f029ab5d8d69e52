package io.tightbound.bench.trial;

import org.jspecify.annotations.Nullable;

/**
 * What a trial's process reports.
 *
 * @param answer the median run of a warm process, or the first run if that was long
 * @param coldSeconds the time of the first run
 * @param peakMegabytes of the whole process after the first run; null where the system does not say
 */
public record Measurement(
        Answer answer, double coldSeconds, @Nullable Double peakMegabytes) {}
