package org.lelang.ui.verify;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.eclipse.core.resources.IProject;
import org.lelang.base.Progress;
import org.lelang.base.TextFile;
import org.lelang.circuit.exchange.BlifNames;
import org.lelang.compiler.build.Compiler;
import org.lelang.ui.project.SavedTexts;
import org.lelang.ui.workspace.OpenSources;

/** What one answer rests on: each text that was read for it, and how to read it again. */
final class Basis {
    private record Read(Function<Progress, SavedTexts> again, SavedTexts found) {}

    private final Compiler compiler = OpenSources.newCompiler();
    private final BlifNames names = new BlifNames();
    private final List<Read> reads = new CopyOnWriteArrayList<>();

    /** The spelling of BLIF ports, which all the programs of a question share. */
    BlifNames names() {
        return names;
    }

    Compiler compiler() {
        return compiler;
    }

    SavedTexts read(Path file, Progress progress) {
        return read(each -> SavedTexts.of(file, compiler, each), progress);
    }

    SavedTexts read(IProject project, Progress progress) {
        return read(each -> SavedTexts.of(project, compiler, each), progress);
    }

    /** An edit is found from the disk alone. Whether another file now hides a callee takes a build. */
    boolean holds(Progress progress) {
        return reads.stream()
                        .flatMap(read -> read.found().texts().entrySet().stream())
                        .allMatch(file -> isOnDisk(file.getKey(), file.getValue()))
                && reads.stream().allMatch(read -> read.again().apply(progress).equals(read.found()));
    }

    private SavedTexts read(Function<Progress, SavedTexts> reading, Progress progress) {
        SavedTexts found = reading.apply(progress);
        reads.add(new Read(reading, found));
        return found;
    }

    private static boolean isOnDisk(Path file, String text) {
        try {
            return TextFile.read(file).text().equals(text);
        } catch (IOException gone) {
            return false;
        }
    }
}
