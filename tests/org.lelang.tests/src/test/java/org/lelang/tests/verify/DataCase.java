package org.lelang.tests.verify;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.lelang.tests.support.Cli;
import org.lelang.tests.support.Programs;

/** Programs with data, in a folder for the commands to work in. */
abstract class DataCase {
    static final String TANK =
            """
            Const: Full = 5;
            Input: Fill : 0..3, Drain;
            Output: Level : 0..Full, Spill;
            Var: held : 0..Full;
            Assume: ?Fill <= 2;
            Guarantee: ?Level <= Full;
            Guarantee: not Spill;
            loop {
              if Drain { held := 0 } else { if Fill { held := held + ?Fill } } >>
              emit Level(held) >> if ?Fill = 3 { emit Spill } >> pause
            }
            """;
    static final String BUFFER =
            """
            Const: N = 1000000;
            Input: Put, Get;
            Output: Size : 0..N, Odd;
            Var: low : 0..N, high : 0..N;
            loop {
              if Put and high < N { high := high + 1 } >> if Get and low < high { low := low + 1 } >>
              emit Size(high - low) >>
              if low > high { emit Odd } >> pause
            }
            """;
    static final Path BURNER = Programs.examples().resolve("burner/Burner.le");
    static final Path LIFT = Programs.examples().resolve("lift/Lift.le");

    @TempDir
    Path folder;

    /** Without the folder and the method. */
    List<String> verdicts(Cli result) {
        return result.out()
                .replace(folder + File.separator, "")
                .lines()
                .filter(line -> line.matches("(proved|violated|unknown): .*"))
                .map(line -> line.replaceAll(" \\(by .*", ""))
                .toList();
    }

    Path write(String name, String body) throws IOException {
        return Files.writeString(folder.resolve(name + ".le"), "module " + name + ":\n" + body + " end");
    }
}
