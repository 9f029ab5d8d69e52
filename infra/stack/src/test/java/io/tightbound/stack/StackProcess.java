package io.tightbound.stack;

import java.io.IOException;
import java.nio.file.Path;

/** A stack under a process of its own, for tests that signal that process. */
final class StackProcess {
    private StackProcess() {}

    static Process launch(Installation installation, Path data) throws IOException {
        return new ProcessBuilder(
                        Installation.java(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-Dtightbound.home=" + installation.home(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        StackProcess.class.getName(),
                        data.toString())
                .redirectErrorStream(true)
                .start();
    }

    public static void main(String[] args) throws InterruptedException {
        Path data = Path.of(args[0]);
        Runnable lastUse = () -> System.out.println(
                "up at the signal: " + LocalStack.running(data).isPresent());
        LocalStack.start(StackOptions.in(data).beforeSignalStop(lastUse)).awaitStop();
    }
}
