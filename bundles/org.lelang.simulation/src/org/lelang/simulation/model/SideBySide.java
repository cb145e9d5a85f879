package org.lelang.simulation.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lelang.base.DiagnosticException;
import org.lelang.base.FileNames;
import org.lelang.circuit.link.ResolvedModule;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.module.SignalDeclaration;
import org.lelang.circuit.value.Combine;
import org.lelang.circuit.value.ValueType;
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
        List<SignalDeclaration> outputs = Stream.concat(
                        watched.declaredOutputs().stream(), watching.declaredOutputs().stream())
                .toList();
        String text = module(watched.named("P"), "halt")
                + module(watching.named("O"), "halt")
                + module(
                        new ModuleInterface("Observed", watched.declaredInputs(), outputs, List.of()),
                        "run P || run O");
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

    private static String module(ModuleInterface signals, String body) {
        StringBuilder text = new StringBuilder("module " + signals.name() + ": ");
        signals.declaredInputs().forEach(input -> text.append("Input: ").append(declare(input)));
        signals.declaredOutputs().forEach(output -> text.append("Output: ").append(declare(output)));
        signals.parameters().forEach(parameter -> text.append("Param: ")
                .append(parameter.name())
                .append(typed(parameter.type(), parameter.defaultValue()))
                .append("; "));
        return text + body + " end\n";
    }

    private static String declare(SignalDeclaration signal) {
        return signal.element(signal.count())
                + signal.valued()
                        .map(valued -> typed(valued.type(), valued.initial())
                                + (valued.combine() == Combine.NONE
                                        ? ""
                                        : " combine " + valued.combine().spelling()))
                        .orElse("")
                + "; ";
    }

    /** A signal may be called {@code true}, so a bool is spelt as a comparison. */
    private static String typed(ValueType type, long value) {
        return " : " + type + " := " + (type.isBool() ? "1 = " + value : type.format(value));
    }
}
