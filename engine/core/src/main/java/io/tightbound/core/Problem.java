package io.tightbound.core;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.core.input.Field;
import io.tightbound.core.input.Option;
import io.tightbound.core.input.Options;
import java.util.ArrayList;
import java.util.List;

/** A validated instance, with its family and with the method and options that were asked for. */
public record Problem<I, S>(Family<I, S> family, I instance, Method<I, S> method, Options options) {

    static <I, S> Problem<I, S> read(Family<I, S> family, Field document) {
        List<String> fields = new ArrayList<>(family.fields());
        fields.addAll(Envelope.FIELDS);
        document.only(fields);
        Envelope.validate(document);

        Field named = document.get("options").get("method");
        Method<I, S> method = named.present() ? named.oneOf("method", family.methods(), Method::name) : auto(family);
        List<Option<?>> declared = new ArrayList<>(method.options());
        declared.addAll(Options.COMMON);
        refuseOptionsOfOtherMethods(family, declared, document.get("options"));
        Options options = Options.read(document.get("options"), declared);
        return new Problem<>(family, family.read(document), method, options);
    }

    /** Checks and prices anybody's solution. */
    public Evaluation evaluate(JsonNode solution) {
        return family.evaluate(instance, read(solution));
    }

    /** A solution as tables for people. */
    public List<Table> describe(JsonNode solution) {
        return family.describe(instance, read(solution));
    }

    public Sense sense() {
        return family.sense(instance);
    }

    private S read(JsonNode solution) {
        return family.readSolution(instance, Field.named("solution", solution));
    }

    private static <I, S> Method<I, S> auto(Family<I, S> family) {
        return family.methods().stream()
                .filter(method -> method.name().equals("auto"))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(family.name() + " has no method named auto"));
    }

    private static void refuseOptionsOfOtherMethods(Family<?, ?> family, List<Option<?>> declared, Field given) {
        given.node().fieldNames().forEachRemaining(name -> {
            if (declares(declared, name)) {
                return;
            }
            List<String> owners = family.methods().stream()
                    .filter(other -> declares(other.options(), name))
                    .map(Method::name)
                    .toList();
            if (!owners.isEmpty()) {
                throw given.get(name)
                        .invalid("\"" + name + "\" is an option of " + String.join(", ", owners)
                                + "; choose such a method, or leave the option out");
            }
        });
    }

    private static boolean declares(List<Option<?>> options, String name) {
        return options.stream().anyMatch(option -> option.name().equals(name));
    }
}
