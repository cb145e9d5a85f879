package org.lelang.backends.traceable;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lelang.backends.text.CodeLines;
import org.lelang.backends.text.Equations;
import org.lelang.backends.text.Storage;
import org.lelang.base.FileNames;
import org.lelang.circuit.closed.Check;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.WordGate;
import org.lelang.circuit.link.Instance;
import org.lelang.circuit.module.Origin;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.value.Operator;
import org.lelang.circuit.value.ValueType;

/**
 * Gives equations the names of the source, puts them in its order as far as their dependencies allow, and quotes it
 * before each part.
 */
public class Listing implements Storage {
    private static final int MOST_QUOTED = 100;

    private final Provenance provenance;
    private final InstancePaths paths;
    private final UnaryOperator<String> speller;
    private final Consumer<String> comment;
    private final Map<String, String> nexts = new HashMap<>();
    private @Nullable Instance lastInstance;
    private String lastQuote = "";

    /**
     * Takes what makes a name free, and what writes the text of a comment that runs to the end of its line. An empty
     * text stands for an empty line.
     */
    public Listing(Provenance provenance, UnaryOperator<String> speller, Consumer<String> comment) {
        this.provenance = provenance;
        this.speller = speller;
        this.comment = comment;
        paths = new InstancePaths(provenance.program().main());
    }

    /** For a target whose comments start with this marker. */
    public static Consumer<String> commentsIn(CodeLines out, String marker) {
        return text -> {
            if (text.isEmpty()) {
                out.blank();
            } else {
                out.addBlock(marker + " " + text);
            }
        };
    }

    @Override
    public String register(int register, ValueType type) {
        return speller.apply(joined(path(register, type)));
    }

    @Override
    public String wire(int literal, ValueType type) {
        int wire = Literal.wire(literal);
        Provenance.Source source = provenance.source(wire);
        String name = provenance
                .meaning(wire)
                .map(Provenance.Meaning::name)
                .or(() -> comparison(wire))
                .orElse((type.isBool() ? "test" : "value") + source.origin().line());
        return speller.apply(joined(Stream.concat(paths.of(source.instance()).stream(), Stream.of(name))
                .toList()));
    }

    @Override
    public boolean insistsOn(int wire) {
        return provenance
                .meaning(wire)
                .filter(meaning -> meaning.rank() != Provenance.Rank.STATEMENT)
                .isPresent();
    }

    @Override
    public OptionalInt wanted(int wire) {
        return provenance.meaning(wire).stream()
                .mapToInt(Provenance.Meaning::literal)
                .findFirst();
    }

    @Override
    public int[] arrange(int[] literals, IntFunction<int[]> wiresRead) {
        return SourceOrder.of(literals, wiresRead, literal -> {
            Provenance.Source source = provenance.source(Literal.wire(literal));
            return new SourceOrder.Line(
                    paths.rank(source.instance()),
                    !source.starting(),
                    source.origin().line());
        });
    }

    @Override
    public void beforeWire(int literal) {
        quote(provenance.source(Literal.wire(literal)));
    }

    @Override
    public void beforeRegister(Equations.Held register) {
        quote(source(register));
    }

    @Override
    public void beforeOutput(int output) {
        quote(provenance.declaration(provenance.circuit().inputCount() + output));
    }

    public void beforeCheck(Check check) {
        quote(provenance.source(check));
    }

    /** Opens a stretch of the code. */
    public void heading(String title) {
        comment.accept("");
        comment.accept("==== " + title + " ====");
        lastInstance = provenance.program().main();
        lastQuote = "";
    }

    /** A name for what a register holds in the next instant. */
    public String next(String register) {
        return nexts.computeIfAbsent(register, first -> speller.apply(register + "_next"));
    }

    /** Whether the register is that of a state of an automaton. */
    public boolean isState(Equations.Held register) {
        return register.type().isBool() && source(register).origin().kind() == Origin.Kind.STATE;
    }

    /** The instances that lead to a register, and then its own name. */
    public List<String> path(int register, ValueType type) {
        int wire = wireOf(register, type);
        String name = provenance.meaning(wire).map(Provenance.Meaning::name).orElse("held");
        return Stream.concat(paths.of(provenance.source(wire).instance()).stream(), Stream.of(name))
                .toList();
    }

    public static String joined(List<String> path) {
        return String.join("_", path).replace('#', '_');
    }

    /** Where a register is from, as a comment may say it. */
    public String place(Equations.Held register) {
        return plain(place(source(register)));
    }

    /** A name that says what a comparison compares, if both sides can be said. */
    private Optional<String> comparison(int wire) {
        Circuit circuit = provenance.circuit();
        if (!(circuit.isWordGate(wire) && circuit.wordGate(wire) instanceof WordGate.Apply gate)
                || !gate.operator().isComparison()) {
            return Optional.empty();
        }
        boolean turned = circuit.wordGate(Literal.wire(gate.left())) instanceof WordGate.Constant;
        String relation = gate.operator() == Operator.EQUAL ? "_is_" : turned ? "_above_" : "_below_";
        return side(turned ? gate.right() : gate.left())
                .flatMap(first -> side(turned ? gate.left() : gate.right()).map(second -> first + relation + second));
    }

    private Optional<String> side(int literal) {
        if (provenance.circuit().wordGate(Literal.wire(literal)) instanceof WordGate.Constant constant) {
            return Optional.of(constant.type()
                    .format(constant.value())
                    .replaceFirst("\\.0$", "")
                    .replace('.', '_')
                    .replace("-", "minus_"));
        }
        return provenance.meaning(Literal.wire(literal)).map(Provenance.Meaning::name);
    }

    private Provenance.Source source(Equations.Held register) {
        return provenance.source(wireOf(register.number(), register.type()));
    }

    private int wireOf(int register, ValueType type) {
        Circuit circuit = provenance.circuit();
        return type.isBool()
                ? circuit.registerWire(register)
                : Literal.wire(circuit.wordRegisters().get(register).literal());
    }

    private void quote(Provenance.Source source) {
        Instance instance = source.instance();
        if (instance != lastInstance) {
            comment.accept("");
            comment.accept(plain("---- " + provenance.program().main().module().name()
                    + paths.of(instance).stream().map(name -> "/" + name).collect(Collectors.joining())
                    + instance.caller()
                            .map(caller ->
                                    ", run at " + FileNames.name(instance.site().file()) + ":"
                                            + instance.site().line())
                            .orElse("")
                    + " ----"));
            lastQuote = "";
        }
        String text = provenance
                .line(instance.module().source(), source.origin().line())
                .map(line -> excerpt(line, source.origin().column()))
                .orElse(source.origin().name());
        String quote = place(source) + " " + text;
        if (!quote.equals(lastQuote)) {
            comment.accept(plain(quote));
        }
        lastInstance = instance;
        lastQuote = quote;
    }

    /** The bracket keeps a tool from taking a file's name for a directive. */
    private static String place(Provenance.Source source) {
        return "[" + FileNames.name(source.instance().module().source()) + ":"
                + source.origin().line() + (source.starting() ? ", on starting]" : "]");
    }

    private static String excerpt(String line, int column) {
        if (line.length() <= 2 * MOST_QUOTED && line.strip().length() <= MOST_QUOTED) {
            return line.strip();
        }
        int from = column > MOST_QUOTED / 2 ? Math.min(column - 1, line.length()) : 0;
        int to = Math.min(line.length(), from + MOST_QUOTED);
        return (from > 0 ? "... " : "") + line.substring(from, to).strip() + (to < line.length() ? " ..." : "");
    }

    /**
     * Text that can neither end a comment nor draw the next line into it: printable ASCII, with no escape of Java, no
     * trigraph of C, no mark of a block comment, and no backslash at its end.
     */
    private static String plain(String text) {
        return text.replace('\t', ' ')
                .replaceAll("[^ -~]", "?")
                .replaceAll("\\\\(?=u)|\\?(?=\\?)|\\*(?=/)|/(?=\\*)", "$0 ")
                .replaceAll("\\\\ *$", "$0 .");
    }
}
