package io.tightbound.reporter;

import io.tightbound.core.Engine;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

/** The reporter solves nothing. It asks the families only for names, file formats and plans as tables. */
@Singleton
final class Engines {

    @Produces
    @Singleton
    Engine engine() {
        return Engine.load();
    }
}
