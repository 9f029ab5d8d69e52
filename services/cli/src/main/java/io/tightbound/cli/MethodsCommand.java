package io.tightbound.cli;

import io.tightbound.core.Engine;
import io.tightbound.core.Family;
import io.tightbound.core.Table;
import io.tightbound.core.input.Option;
import io.tightbound.core.input.Options;
import java.io.PrintWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "methods", description = "Lists the problems, or one problem's methods, generator and options.")
final class MethodsCommand implements Runnable {

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "PROBLEM", arity = "0..1", description = "The family, such as lot-sizing.")
    private @Nullable String problem;

    @Override
    public void run() {
        Engine engine = Engine.load();
        PrintWriter out = spec.commandLine().getOut();
        if (problem == null) {
            Table table = Table.of("", "Problem", "What it decides");
            engine.families().forEach(family -> table.add(family.name(), family.summary()));
            TextTable.print(table, Integer.MAX_VALUE, out);
            return;
        }
        Family<?, ?> family = engine.family(problem);
        out.println(family.name() + ": " + family.summary());
        family.methods()
                .forEach(method -> print("--method " + method.name() + ": " + method.summary(), method.options(), out));
        print("Every method", Options.COMMON, out);
        family.generator().ifPresent(generator -> print("generate " + family.name(), generator.options(), out));
        family.importers().forEach(importer -> print("--from " + importer.format(), importer.options(), out));
    }

    private static void print(String heading, List<Option<?>> options, PrintWriter out) {
        out.println();
        out.println(heading);
        int width = options.stream()
                .mapToInt(option -> option.name().length())
                .max()
                .orElse(0);
        for (Option<?> option : options) {
            Object fallback = option.fallback();
            out.println(
                    "  " + option.name() + " ".repeat(width + 2 - option.name().length()) + option.help()
                            + (fallback == null ? "" : " [" + Option.label(fallback) + "]"));
        }
    }
}
