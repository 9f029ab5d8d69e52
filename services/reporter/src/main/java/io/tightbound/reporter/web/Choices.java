package io.tightbound.reporter.web;

import io.tightbound.core.Engine;
import io.tightbound.core.Importer;
import io.tightbound.core.Method;
import java.util.List;

/** What the form for a new job offers. */
public record Choices(List<String> examples, List<Methods> problems, List<String> formats) {

    /** A family's methods, other than {@code auto}, which all have. */
    public record Methods(String problem, List<String> names) {}

    static Choices of(Engine engine, List<String> examples) {
        List<Methods> problems = engine.families().stream()
                .map(family -> new Methods(
                        family.name(),
                        family.methods().stream()
                                .<String>map(Method::name)
                                .filter(name -> !name.equals("auto"))
                                .toList()))
                .toList();
        List<String> formats = engine.families().stream()
                .flatMap(family -> family.importers().stream())
                .map(Importer::format)
                .distinct()
                .sorted()
                .toList();
        return new Choices(examples, problems, formats);
    }
}
