package org.lelang.backends.fmu;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.lelang.backends.c.CSignals;
import org.lelang.backends.c.CWriter;
import org.lelang.backends.output.CodeOptions;
import org.lelang.backends.output.GeneratedFile;
import org.lelang.backends.output.Job;
import org.lelang.backends.text.CodeTemplate;
import org.lelang.backends.text.TargetNames;
import org.lelang.backends.tools.CCompiler;
import org.lelang.backends.tools.Toolchain;
import org.lelang.base.Code;
import org.lelang.base.DiagnosticException;
import org.lelang.base.ToolRun;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.module.Valued;

/** Writes the archive: the description, the sources, and a binary for this system if there is a C compiler. */
public final class FmuWriter {
    /** Every entry has this date, so that the same program gives the same bytes. */
    private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

    private FmuWriter() {}

    public static List<GeneratedFile> write(Job job) {
        TargetNames names = CSignals.names(job.circuit().signals());
        String module = names.module();
        List<GeneratedFile> sources = new ArrayList<>(CWriter.write(new Job(
                job.circuit(), job.source(), new CodeOptions(job.options().style(), false))));
        ModuleInterface signals = names.original();
        CodeTemplate wrapper = CodeTemplate.of(FmuWriter.class, "fmu.c.in")
                .with("MARK", GeneratedFile.mark())
                .with("SIGNALS", CSignals.write(names))
                .withLines("STARTS", starts(names))
                .with("M", module)
                .with("INPUTS", signals.inputs().size())
                .with("PERIOD", ModelDescription.PERIOD);
        String all = sources.stream()
                .map(file -> new String(file.content(), StandardCharsets.UTF_8))
                .collect(Collectors.joining());
        String guid = "{" + UUID.nameUUIDFromBytes((all + wrapper.text()).getBytes(StandardCharsets.UTF_8)) + "}";
        sources.add(
                GeneratedFile.of(module + "_fmu.c", wrapper.with("GUID", guid).text()));
        List<String> units = List.of(module + ".c", module + "_fmu.c");
        Map<String, byte[]> entries = new LinkedHashMap<>();
        entries.put(
                "modelDescription.xml",
                ModelDescription.write(signals, module, guid, units).getBytes(StandardCharsets.UTF_8));
        sources.forEach(source -> entries.put("sources/" + source.name(), source.content()));
        try {
            Optional<CCompiler> compiler = CCompiler.find();
            if (compiler.isPresent()) {
                entries.put(binary(module), compile(compiler.get(), sources, units));
            }
            return List.of(new GeneratedFile(job.name() + ".fmu", zip(entries)));
        } catch (IOException failure) {
            throw new DiagnosticException(
                    Code.LIMIT, job.site(), "the binary of the FMU cannot be built: " + failure.getMessage());
        }
    }

    /** The statements that give the values their start. */
    private static List<String> starts(TargetNames names) {
        List<String> starts = new ArrayList<>();
        int inputs = names.inputPorts().size();
        for (int row = 0; row < names.ports().size(); row++) {
            Optional<Valued> valued =
                    names.original().valued(names.ports().get(row).first()).filter(known -> known.initial() != 0);
            if (valued.isPresent()) {
                starts.add("le_start(&now->signals, &"
                        + (row < inputs ? "le_given[" + row : "le_answered[" + (row - inputs)) + "], "
                        + valued.get().type().format(valued.get().initial()) + ");");
            }
        }
        return starts;
    }

    private static String binary(String module) {
        String system = System.getProperty("os.name");
        String bits = System.getProperty("os.arch").contains("64") ? "64" : "32";
        if (system.startsWith("Windows")) {
            return "binaries/win" + bits + "/" + module + ".dll";
        }
        return system.startsWith("Mac")
                ? "binaries/darwin" + bits + "/" + module + ".dylib"
                : "binaries/linux" + bits + "/" + module + ".so";
    }

    private static byte[] compile(CCompiler compiler, List<GeneratedFile> sources, List<String> units)
            throws IOException {
        try (ToolRun run = new ToolRun()) {
            for (GeneratedFile source : sources) {
                run.write(source.name(), source.content());
            }
            String printed = compiler.build(
                    run, "unit.bin", units, List.of("-shared", "-fPIC", "-fvisibility=hidden"), () -> {});
            if (!run.succeeded()) {
                throw new IOException("the C compiler says" + Toolchain.excerpt(printed));
            }
            return Files.readAllBytes(run.path("unit.bin"));
        }
    }

    private static byte[] zip(Map<String, byte[]> entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setComment(GeneratedFile.mark());
            for (Map.Entry<String, byte[]> each : entries.entrySet()) {
                ZipEntry entry = new ZipEntry(each.getKey());
                entry.setTimeLocal(DATE);
                zip.putNextEntry(entry);
                zip.write(each.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
