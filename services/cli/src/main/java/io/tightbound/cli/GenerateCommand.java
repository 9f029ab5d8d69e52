package io.tightbound.cli;

import io.tightbound.core.Engine;
import io.tightbound.core.input.Json;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "generate",
        description = {
            "Prints a random instance of a paper's scheme.",
            "'tightbound methods PROBLEM' lists the generator's options."
        },
        footer = "%nExample: tightbound generate lot-sizing --option items=6 --option periods=3 | tightbound solve -")
final class GenerateCommand implements Runnable {

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "PROBLEM", description = "The family, such as lot-sizing.")
    private String problem = "";

    @Option(names = "--option", paramLabel = "K=V", description = "Sets a generator's option. May be repeated.")
    private List<String> options = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "S", description = "The same seed gives the same instance [0].")
    private long seed;

    @Override
    public void run() {
        spec.commandLine()
                .getOut()
                .println(Json.text(Engine.load().generate(problem, ReadOptions.pairs(options), seed)));
    }
}
