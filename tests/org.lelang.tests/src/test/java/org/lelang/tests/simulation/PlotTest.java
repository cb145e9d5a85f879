package org.lelang.tests.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lelang.circuit.value.Arithmetic;
import org.lelang.circuit.value.ValueType;
import org.lelang.simulation.model.CannotRun;
import org.lelang.simulation.model.Reaction;
import org.lelang.simulation.model.Track;
import org.lelang.simulation.run.Column;
import org.lelang.simulation.run.Simulation;
import org.lelang.simulation.view.Axis;
import org.lelang.simulation.view.Brief;
import org.lelang.simulation.view.Row;

/** What the Signals view and the Timeline are given to show. */
class PlotTest {
    @Test
    void theRowsTellValuesStatesVariablesAndCounts() throws CannotRun {
        Simulation run = Runs.replay(Runs.model(Runs.OVEN), "; Temp(5) Gain(0.25); !repeat 10; Ms;");

        assertEquals(
                "Inputs: | Ms: ● | Temp: ○ 5 | Gain: ○ 0.25 | Stalled: ○ | Outputs: | Fan: ● | Starts: ○ 0 | Main:"
                        + " | state: purging | n: 0 | purging, line 14: 59990 left",
                Row.of(run.model(), "", true).stream()
                        .map(row -> (row.label() + ": " + row.text(run.current().orElseThrow())).strip())
                        .collect(Collectors.joining(" | ")));
    }

    @Test
    void aFieldStartsFromTheValueShownUnlessItsInputIsHeld() throws CannotRun {
        Simulation run = Runs.replay(Runs.model(Runs.OVEN), "Temp(30); ; ; Temp(40); ;");
        int temp = Runs.input(run, "Temp");
        assertEquals(40, run.next().value(temp));
        run.goTo(2);
        assertEquals(30, run.next().value(temp));
        run.next().toggleHeld(temp);
        run.goTo(5);
        assertEquals(30, run.next().value(temp));
    }

    /** The columns are read a few instants at a time, while the run is cut and goes on. */
    @Test
    void aColumnHoldsWhatItsInstantsDo() {
        Simulation run = new Simulation(Runs.model(Runs.OVEN.replace("60000", "3")));
        List<Track> tracks = Row.of(run.model(), "", true).stream()
                .flatMap(row -> row.tracks().stream())
                .toList();
        Random random = new Random(3);
        for (int round = 0; round < 30; round++) {
            run.goTo(random.nextInt(run.length() + 1));
            run.setSeed(round);
            run.play(1 + random.nextInt(300), true);
            int span = 1 << 2 * (round % 3);
            int last = (run.length() + span - 1) / span;
            run.waves().read(tracks, span, 1, last, () -> random.nextInt(3) > 0);
            List<Column> columns = run.waves().read(tracks, span, 1, last, () -> true);
            for (int i = 0; i < last; i++) {
                assertHolds(columns.get(i), tracks, run, i * span + 1, Math.min(run.length(), (i + 1) * span));
            }
        }
    }

    @Test
    void noInstantIsRunWithoutTimeOrTwice() throws CannotRun {
        Simulation run = Runs.replay(Runs.model(Runs.LAMP), "!repeat 1000000; Push;");
        int[] asked = {0};
        List<Column> columns = run.waves().read(List.of(), 4096, 1, 245, () -> asked[0]++ < 5000);
        assertEquals(
                List.of(4096, 5000, 8192),
                columns.stream().limit(3).map(Column::last).toList());

        asked[0] = 0;
        assertEquals(
                1_000_000,
                run.waves()
                        .read(List.of(), 4096, 1, 245, () -> asked[0]++ >= 0)
                        .get(244)
                        .last());
        assertEquals(995_000, asked[0]);
    }

    @ParameterizedTest
    @CsvSource({
        "-40, 150, 21, 63, 20 70",
        "-40, 150, -38, 149, -40 150",
        "-40, 150, 55, 55, 0 60",
        "-40, 150, 0, 0, 0 1",
        "0, 9, 3, 4, 0 9",
        "100, 900, 100, 100, 100 101",
        "-900, -100, -100, -100, -101 -100",
        "1, 60000, 59990, 59999, 59990 59999",
        "0, 9007199254740992, 5, 3100000000000, 0 4e12"
    })
    void aScaleHasRoundEndsWithinTheRange(long least, long most, long low, long high, String ends) {
        Axis axis = Axis.around(ValueType.range(least, most), LongStream.of(low, high));
        assertEquals(ends, axis.lowLabel() + " " + axis.highLabel());
    }

    @ParameterizedTest
    @CsvSource({"0.12, 0.37, 0.1 0.4, 0.9", "-2.5, 1, -3 1, 1", "-1.7e308, 1.7e308, ≈-2e308 ≈1.8e308, 0.973"})
    void aScaleHoldsAnyReals(double low, double high, String ends, double fraction) {
        Axis axis = Axis.around(ValueType.REAL, LongStream.of(Arithmetic.ofReal(low), Arithmetic.ofReal(high)));
        assertEquals(ends, axis.lowLabel() + " " + axis.highLabel());
        assertEquals(fraction, axis.fraction(Arithmetic.ofReal(high)), 0.001);
    }

    @ParameterizedTest
    @CsvSource({
        "● 29.999999999999996, ● ≈30",
        "0.30000000000000004, ≈0.3",
        "-12345.678901, ≈-12346",
        "1000000000 left, 1e9 left",
        "123456789, ≈1.235e8",
        "4.9e-324, 4.9e-324",
        "2.2250738585072014e-308, ≈2e-308",
        "s1234567890, s1234567890"
    })
    void aLongNumberIsRoundedAndSaysSo(String text, String brief) {
        assertEquals(brief, Brief.of(text));
    }

    private static void assertHolds(Column column, List<Track> tracks, Simulation run, int first, int last) {
        List<List<OptionalLong>> instants = new ArrayList<>();
        Optional<Column.Trouble> trouble = Optional.empty();
        for (int instant = first; instant <= last; instant++) {
            run.goTo(instant);
            Reaction reaction = run.current().orElseThrow();
            instants.add(tracks.stream().map(track -> track.read(reaction)).toList());
            if (trouble.isEmpty() && !reaction.incidents().isEmpty()) {
                trouble = Optional.of(new Column.Trouble(instant, reaction.incidents()));
            }
        }
        assertEquals(trouble, column.trouble());
        for (int i = 0; i < tracks.size(); i++) {
            int track = i;
            boolean real = tracks.get(track).type().isReal();
            List<Long> values = instants.stream()
                    .flatMap(instant -> instant.get(track).stream().boxed())
                    .sorted(Comparator.comparingDouble(value -> real ? Arithmetic.real(value) : value))
                    .toList();
            assertEquals(values.size() < instants.size(), column.hasGap(track));
            assertEquals(
                    values.stream().findFirst().map(low -> new Column.Extent(low, values.get(values.size() - 1))),
                    column.extent(track));
        }
    }
}
