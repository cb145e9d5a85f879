package org.lelang.tests.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.lelang.circuit.module.ModuleInterface;

/**
 * A seeded random program: statements and automata, nested loops and locals, calls with renamings. It has no error but
 * perhaps one of causality.
 *
 * @param modules the text of each module by its name, callees first; the last is {@code Main}
 */
public record RandomProgram(Map<String, String> modules) {
    public static RandomProgram of(long seed) {
        // The first draws of neighbouring seeds are nearly equal, so the seed is mixed first.
        Random random = new Random(new SplittableRandom(seed).nextLong());
        Map<String, String> modules = new LinkedHashMap<>();
        List<ModuleInterface> callees = new ArrayList<>();
        int count = 1 + random.nextInt(4);
        for (int i = 1; i <= count; i++) {
            boolean main = i == count;
            ModuleInterface signals = new ModuleInterface(
                    main ? "Main" : "M" + i,
                    List.of("A", "B", "C").subList(0, main ? 3 : 1 + random.nextInt(3)),
                    List.of("X", "Y", "Z").subList(0, main ? 3 : 1 + random.nextInt(3)));
            modules.put(signals.name(), new RandomModule(random, signals, callees).text());
            callees.add(signals);
        }
        return new RandomProgram(modules);
    }

    /** One with values, variables, counts, traps, suspension and contracts. */
    public static RandomProgram withData(long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        Map<String, String> modules = new LinkedHashMap<>();
        int count = 1 + random.nextInt(3);
        for (int i = 1; i <= count; i++) {
            String name = i == count ? "Main" : "M" + i;
            modules.put(name, new RandomDataModule(random, List.copyOf(modules.keySet())).text(name, i == count));
        }
        return new RandomProgram(modules);
    }

    /** The first legal programs of the seeds from 0 on. */
    public static Stream<RandomProgram> legal(int count) {
        return Stream.iterate(0L, seed -> seed + 1)
                .map(RandomProgram::of)
                .filter(program ->
                        Programs.errors(Programs.build(program.text())).isEmpty())
                .limit(count);
    }

    /** All the modules as one file. */
    public String text() {
        return String.join("\n", modules.values());
    }

    /** Writes one file a module, and gives that of the main module. */
    public Path writeTo(Path folder) throws IOException {
        Files.createDirectories(folder);
        for (Map.Entry<String, String> module : modules.entrySet()) {
            Files.writeString(folder.resolve(module.getKey() + ".le"), module.getValue());
        }
        return folder.resolve("Main.le");
    }

    @Override
    public String toString() {
        return text();
    }
}
