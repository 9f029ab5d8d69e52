package io.tightbound.files;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.core.Engine;
import io.tightbound.core.Result;
import io.tightbound.core.input.InvalidInputException;

/** One instance found in a user's files, or the reason that none could be read there. */
public sealed interface Input {

    /** Where it came from, for messages: a file, with the line if it holds several. */
    String source();

    /** A document in the contract's form, named and with the user's overrides, but not yet validated. */
    record Document(String source, JsonNode json) implements Input {}

    /** Something that could not be read. */
    record Unreadable(String source, String name, InvalidInputException refusal) implements Input {
        public Result result() {
            return Result.rejected(Engine.newId(), name, refusal);
        }
    }
}
