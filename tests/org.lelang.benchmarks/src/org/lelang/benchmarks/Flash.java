package org.lelang.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The size of the generated C on two small processors. */
final class Flash implements Benchmark {
    /** A processor, with the prefix of its GNU tools and their flags for it. */
    private record Chip(String name, String tools, List<String> flags) {}

    private static final List<Chip> CHIPS = List.of(
            new Chip("ATmega328P", "avr-", List.of("-mmcu=atmega328p")),
            new Chip("Cortex-M0", "arm-none-eabi-", List.of("-mcpu=cortex-m0", "-mthumb", "-ffreestanding")));

    private static final String INSTANCES =
            """
            module Valve:
            Input: Ms, Ask, Flow : 0..1000;
            Output: Open, Total : 0..60000;
            Var: sum : 0..60000;
            automaton
              state closed;
              state opened / Open, sum := min(sum + ?Flow, 60000);
              state resting;
            transition
              initial -> closed;
              closed Ask -> opened;
              opened 500 times Ms or sum > 50000 / Total(sum), sum := 0 -> resting;
              resting 2000 times Ms -> closed;
            end
            module VALVES:
            Input: Ms, Ask[#], Flow[#] : 0..1000;
            Output: Open[#], Total[#] : 0..60000;
            parallel i in 0..# - 1 { run Valve[Ask[i]\\Ask, Flow[i]\\Flow, Open[i]\\Open, Total[i]\\Total] }
            end
            """;

    @Override
    public String name() {
        return "flash";
    }

    @Override
    public String description() {
        return "bytes of code and constants with -Os, for which avr-gcc and arm-none-eabi-gcc must be installed";
    }

    @Override
    public Table run(Lab lab) throws IOException {
        Table table = new Table("program", "processor", "le", "le --small", "v5", "--small / v5");
        for (Workload workload : lab.pick(
                Workload.abro(2),
                Workload.gripper(lab.root()),
                Workload.mixed(10),
                Workload.mixed(100),
                Workload.wio(1000),
                valves(1),
                valves(8),
                valves(64))) {
            Path folder = lab.folder(workload);
            lab.le(folder, "compile", workload.mainFile(), "-t", "c", "-o", "fast")
                    .require();
            lab.le(folder, "compile", workload.mainFile(), "-t", "c", "-o", "small", "--small")
                    .require();
            boolean peer = lab.esterel().isPresent() && !workload.label().matches("(VALVES|WIO).*");
            if (peer) {
                Files.writeString(folder.resolve(Contender.ESTEREL_FILE), EsterelSource.of(workload.build(folder)));
                peer = new Contender.EsterelV5(lab.esterel().get())
                        .translate(lab, workload, folder)
                        .succeeded();
            }
            for (Chip chip : CHIPS) {
                double fast = size(lab, folder, chip, "fast/" + workload.main() + ".c");
                double small = size(lab, folder, chip, "small/" + workload.main() + ".c");
                double v5 = peer ? size(lab, folder, chip, "v5.c") : Double.NaN;
                table.row(workload.label(), chip.name(), bytes(fast), bytes(small), bytes(v5), Table.ratio(small, v5));
            }
        }
        return table;
    }

    private static Workload valves(int count) {
        return Workload.single("VALVES", count, 0, INSTANCES.replace("#", Integer.toString(count)));
    }

    /** Not a number if the file cannot be compiled. */
    private static double size(Lab lab, Path folder, Chip chip, String file) throws IOException {
        List<String> command = new ArrayList<>(List.of(chip.tools() + "gcc", "-Os", "-c", "-o", "measured.o", file));
        command.addAll(chip.flags());
        if (!lab.run(folder, command.toArray(String[]::new)).succeeded()) {
            return Double.NaN;
        }
        String[] sizes = lab.run(folder, chip.tools() + "size", "measured.o")
                .require()
                .printed()
                .lines()
                .toList()
                .get(1)
                .strip()
                .split("\\s+", -1);
        return Double.parseDouble(sizes[0]) + Double.parseDouble(sizes[1]);
    }

    private static String bytes(double size) {
        return Double.isNaN(size) ? "" : String.format(Locale.ROOT, "%,.0f", size);
    }
}
