package io.tightbound.bench.peer;

import com.sun.jna.Function;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** SCIP through its C API. Its search uses one thread. Reading the model is not timed. */
public final class Scip {
    private static final int OKAY = 1;
    private static final int SOLUTIONS_KEPT = 10_000;
    private static final double INFINITY = 1e20;

    private final NativeLibrary library;
    private final Pointer scip;

    private Scip(NativeLibrary library, Pointer scip) {
        this.library = library;
        this.scip = scip;
    }

    /** Solves a program, by way of a file in the folder of the unpacked libraries. */
    public static Trace solve(Program program, Budget budget, Libraries libraries) throws IOException {
        Path file = Files.createTempFile(libraries.folder(), "model", ".cip");
        try (Writer out = Files.newBufferedWriter(file)) {
            new CipWriter(program, out).write();
        }
        NativeLibrary library = NativeLibrary.getInstance(libraries.scip().toString());
        PointerByReference handle = new PointerByReference();
        check(library.getFunction("SCIPcreate"), handle);
        try {
            return new Scip(library, handle.getValue()).solve(program, file, budget);
        } finally {
            check(library.getFunction("SCIPfree"), handle);
            Files.delete(file);
        }
    }

    private Trace solve(Program program, Path file, Budget budget) {
        check(function("SCIPincludeDefaultPlugins"), scip);
        function("SCIPsetMessagehdlrQuiet").invokeVoid(new Object[] {scip, 1});
        check(function("SCIPreadProb"), scip, file.toString(), null);
        check(function("SCIPaddOrigObjoffset"), scip, program.offset);
        check(function("SCIPsetRealParam"), scip, "limits/time", budget.timeLimit());
        check(function("SCIPsetRealParam"), scip, "limits/gap", budget.gap());
        check(function("SCIPsetIntParam"), scip, "limits/maxsol", SOLUTIONS_KEPT);
        check(function("SCIPsetBoolParam"), scip, "misc/catchctrlc", 0);
        if (program.hasProducts()) {
            favourSpatialBranching();
        }
        for (int variable : program.branchedFirst) {
            check(function("SCIPchgVarBranchPriority"), scip, variable(variable), 1);
        }
        double before = number("SCIPgetSolvingTime", scip);
        check(function("SCIPsolve"), scip);
        double seconds = number("SCIPgetSolvingTime", scip) - before;
        double bound = number("SCIPgetDualbound", scip);
        return new Trace(
                seconds < budget.timeLimit() - before,
                seconds,
                Math.abs(bound) < INFINITY ? bound : bound * Double.POSITIVE_INFINITY,
                improvingPoints(program.variables.size(), before));
    }

    /** By default SCIP spends its time probing, spreads each product over the binaries, and branches on those first. */
    private void favourSpatialBranching() {
        check(function("SCIPsetIntParam"), scip, "propagating/probing/maxprerounds", 0);
        check(function("SCIPsetBoolParam"), scip, "presolving/donotmultaggr", 1);
        check(function("SCIPsetRealParam"), scip, "constraints/nonlinear/branching/mixfractional", 0.0);
    }

    private List<Trace.Point> improvingPoints(int count, double before) {
        int found = function("SCIPgetNSols").invokeInt(new Object[] {scip});
        if (found == 0) {
            return List.of();
        }
        Pointer[] variables = new Pointer[count];
        Arrays.setAll(variables, this::variable);
        Pointer[] solutions =
                function("SCIPgetSols").invokePointer(new Object[] {scip}).getPointerArray(0, found);
        Arrays.sort(solutions, Comparator.comparingDouble(solution -> number("SCIPgetSolTime", scip, solution)));
        List<Trace.Point> points = new ArrayList<>();
        double best = Double.POSITIVE_INFINITY;
        for (Pointer solution : solutions) {
            double objective = number("SCIPgetSolOrigObj", scip, solution);
            if (objective < best) {
                best = objective;
                double[] values = new double[count];
                check(function("SCIPgetSolVals"), scip, solution, count, variables, values);
                points.add(new Trace.Point(number("SCIPgetSolTime", scip, solution) - before, values));
            }
        }
        return points;
    }

    private Pointer variable(int index) {
        return function("SCIPfindVar").invokePointer(new Object[] {scip, "x" + index});
    }

    private Function function(String name) {
        return library.getFunction(name);
    }

    private double number(String name, Object... arguments) {
        return function(name).invokeDouble(arguments);
    }

    private static void check(Function function, @Nullable Object... arguments) {
        int code = function.invokeInt(arguments);
        if (code != OKAY) {
            throw new IllegalStateException(function.getName() + " ended with SCIP's error " + code);
        }
    }
}
