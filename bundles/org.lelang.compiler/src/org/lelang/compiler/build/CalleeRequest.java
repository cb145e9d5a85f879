package org.lelang.compiler.build;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.xtext.EcoreUtil2;
import org.lelang.base.Location;
import org.lelang.circuit.module.CompiledModule;
import org.lelang.syntax.le.LeModule;
import org.lelang.syntax.le.LePackage;
import org.lelang.syntax.le.Run;
import org.lelang.syntax.names.Interfaces;
import org.lelang.syntax.parse.ParsedFile;

/**
 * A module's need of a callee.
 *
 * @param folder what "Run:" gives for it
 * @param sites the runs of it
 */
record CalleeRequest(String name, Optional<String> folder, List<Location> sites) {
    static List<CalleeRequest> of(LeModule module, ParsedFile file) {
        Map<String, String> folders = Interfaces.folders(module);
        Map<String, List<Location>> sites = new LinkedHashMap<>();
        for (Run run : EcoreUtil2.getAllContentsOfType(module, Run.class)) {
            sites.computeIfAbsent(run.getModule(), name -> new ArrayList<>())
                    .add(file.locate(run, LePackage.Literals.RUN__MODULE));
        }
        return sites.entrySet().stream()
                .map(entry -> new CalleeRequest(
                        entry.getKey(), Optional.ofNullable(folders.get(entry.getKey())), entry.getValue()))
                .toList();
    }

    /** A LEC file may come without its source, so its errors stand at its own start. */
    static List<CalleeRequest> of(CompiledModule module, Path file) {
        return module.callees().stream()
                .map(callee ->
                        new CalleeRequest(callee.signals().name(), callee.folder(), List.of(Location.startOf(file))))
                .toList();
    }
}
