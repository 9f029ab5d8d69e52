package io.tightbound.core;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.input.Option;
import io.tightbound.core.input.Options;
import java.util.List;

/** Makes random instances by a paper's scheme. The same options and seed always give the same instance. */
public interface Generator {

    List<Option<?>> options();

    /** The family's own fields, and perhaps a {@code name}. It checks the size limits before it allocates. */
    ObjectNode generate(Options options, long seed);
}
