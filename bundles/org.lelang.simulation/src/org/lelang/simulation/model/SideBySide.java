package org.lelang.simulation.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lelang.base.DiagnosticException;
import org.lelang.base.FileNames;
import org.lelang.circuit.link.ResolvedModule;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.compiler.build.Build;
import org.lelang.compiler.build.BuiltFile;
import org.lelang.compiler.build.BuiltModule;
import org.lelang.compiler.build.Compiler;
import org.lelang.compiler.build.Request;

/** Makes the module that runs a program and its observer in parallel, so that both keep their sources and locals. */
final class SideBySide {
    private SideBySide() {}

    /**
     * It is compiled against two empty modules with their signals, since they may have any names and come from
     * anywhere.
     */
    static ResolvedModule of(ResolvedModule program, ResolvedModule observer) {
        ModuleInterface watched = program.compiled().signals();
        ModuleInterface watching = observer.compiled().signals();
        List<String> outputs = Stream.concat(watched.outputs().stream(), watching.outputs().stream())
                .toList();
        String text = module("P", watched.inputs(), watched.outputs(), "halt")
                + module("O", watching.inputs(), watching.outputs(), "halt")
                + module("Observed", watched.inputs(), outputs, "run P || run O");
        Path nowhere = FileNames.normal(program.source().resolve("Observed.le"));
        Build build = new Compiler().build(new Request(List.of(nowhere), List.of()).withUnsaved(Map.of(nowhere, text)));
        ResolvedModule both = build.file(nowhere)
                .flatMap(BuiltFile::mainModule)
                .flatMap(BuiltModule::linked)
                .orElseThrow(() -> new DiagnosticException(build.errors().get(0)))
                .module();
        return new ResolvedModule(
                both.compiled(),
                nowhere,
                both.callees().stream()
                        .map(callee -> callee.name().equals("P") ? program : observer)
                        .toList());
    }

    private static String module(String name, List<String> inputs, List<String> outputs, String body) {
        return "module " + name + ": " + section("Input", inputs) + section("Output", outputs) + body + " end\n";
    }

    private static String section(String keyword, List<String> names) {
        return names.isEmpty() ? "" : keyword + ": " + String.join(", ", names) + "; ";
    }
}
