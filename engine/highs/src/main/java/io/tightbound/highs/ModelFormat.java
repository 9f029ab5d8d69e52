package io.tightbound.highs;

import java.io.PrintWriter;

/** The text formats that other solvers read. Every number is written with all its digits. */
public enum ModelFormat {
    /** Free MPS. */
    MPS,
    /** CPLEX's LP format. */
    LP;

    public void write(Model model, PrintWriter out) {
        switch (this) {
            case MPS -> new MpsWriter(model, out).write();
            case LP -> new LpWriter(model, out).write();
        }
        out.flush();
    }
}
