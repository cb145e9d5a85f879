package org.lelang.backends;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lelang.backends.blif.BlifWriter;
import org.lelang.backends.c.CWriter;
import org.lelang.backends.esterel.EsterelWriter;
import org.lelang.backends.fmu.FmuWriter;
import org.lelang.backends.java.JavaWriter;
import org.lelang.backends.lustre.LustreWriter;
import org.lelang.backends.output.GeneratedFile;
import org.lelang.backends.output.Job;
import org.lelang.backends.smv.SmvWriter;
import org.lelang.backends.tools.Toolchain;
import org.lelang.backends.verilog.VerilogWriter;
import org.lelang.backends.vhdl.VhdlWriter;
import org.lelang.circuit.exchange.AigerWriter;

/** What a module can be compiled to. */
public enum Target {
    C("C99 source and header", CWriter::write),
    JAVA("Java class", JavaWriter::write),
    VHDL("VHDL entity", VhdlWriter::write),
    VERILOG("Verilog module", VerilogWriter::write),
    BLIF("BLIF netlist", BlifWriter::write),
    AIGER(
            "AIGER netlist",
            job -> List.of(new GeneratedFile(
                    job.name() + ".aig", AigerWriter.write(job.bits("AIGER"), GeneratedFile.mark())))),
    LUSTRE("Lustre node", LustreWriter::write),
    ESTEREL("Esterel module", EsterelWriter::write),
    SMV("SMV model", SmvWriter::write),
    FMU("FMI 2.0 co-simulation unit", FmuWriter::write);

    private final String description;
    private final Function<Job, List<GeneratedFile>> writer;

    Target(String description, Function<Job, List<GeneratedFile>> writer) {
        this.writer = writer;
        this.description = description;
    }

    /** The target with this {@link #id}, in any letter case. */
    public static Optional<Target> named(String id) {
        return Stream.of(values())
                .filter(target -> target.id().equalsIgnoreCase(id))
                .findFirst();
    }

    /** Whether the Java target can put its class in a package of this name. */
    public static boolean isJavaPackage(String name) {
        return JavaWriter.isPackage(name);
    }

    /** Its name on the command line and in a project's settings. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The same job always gives the same bytes. Throws a {@code DiagnosticException} at a limit of the target. */
    public List<GeneratedFile> generate(Job job) {

        return writer.apply(job);
    }

    /** What runs its code; absent if it has no driver. */
    public Optional<Toolchain> toolchain() {
        return Stream.of(Toolchain.values())
                .filter(tools -> tools.name().equals(name()))
                .findFirst();
    }

    public String description() {
        return description;
    }

    /** What the user is told of a name that {@link #isJavaPackage} refuses. */
    public static String noJavaPackage(String name) {
        return "'" + name + "' cannot be a package of Java; give names with dots between them,"
                + " such as com.example.plant";
    }
}
