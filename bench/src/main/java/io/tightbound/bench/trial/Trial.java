package io.tightbound.bench.trial;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.bench.peer.Budget;

/**
 * One solver on one generated instance.
 *
 * @param generator the generator's options
 * @param method the method and its own options, for a solver of ours; else empty
 */
public record Trial(String problem, JsonNode generator, long seed, Solver solver, JsonNode method, Budget budget) {}
