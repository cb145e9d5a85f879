package org.lelang.backends.traceable;

import java.util.Optional;
import java.util.stream.Stream;
import org.lelang.backends.output.CodeStyle;
import org.lelang.backends.output.Job;
import org.lelang.backends.text.Equations;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.value.ValueType;

/** What VHDL and Verilog do alike for traceable code. */
public final class Hardware {
    private Hardware() {}

    /** Absent unless the job asks for traceable code. */
    public static Optional<Provenance> provenance(Job job) {
        return job.options().style() == CodeStyle.TRACEABLE ? Optional.of(Provenance.of(job, false)) : Optional.empty();
    }

    /** Every state is kept, and so may a real be on which no output depends. */
    public static void refuseReals(Job job, Circuit circuit, Equations equations, String target) {
        if (Stream.concat(
                        equations.wires().stream().map(Equations.Wire::type),
                        equations.registers().stream().map(Equations.Held::type))
                .anyMatch(ValueType::isReal)) {
            new Job(circuit, job.source(), job.options()).refuseReals(target);
        }
    }
}
