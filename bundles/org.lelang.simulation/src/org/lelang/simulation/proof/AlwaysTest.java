package org.lelang.simulation.proof;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lelang.base.Code;
import org.lelang.base.FileNames;
import org.lelang.base.Words;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.StateEncoding;
import org.lelang.circuit.value.ValueType;
import org.lelang.compiler.build.Build;
import org.lelang.compiler.build.BuiltFile;
import org.lelang.compiler.build.BuiltModule;
import org.lelang.compiler.build.Compiler;
import org.lelang.compiler.build.Request;
import org.lelang.verify.property.BadQuestion;

/**
 * A test over the names of a program, compiled as the guarantee of a module of its own whose inputs are those names. So
 * it is read, typed and computed exactly as a contract is.
 */
final class AlwaysTest {
    private static final String NAME = "[A-Za-z_]\\w*(?:#\\d+)?";
    private static final Pattern PIECE =
            Pattern.compile("\\d[\\w.]*|(\\?\\s*)?(" + NAME + "(?:\\." + NAME + ")*)(\\s*\\()?");

    /** An input of the test: the status or the value of a signal, or a variable, or a state. */
    record Read(Quantity quantity, boolean isValue) {}

    private final String text;
    private final Quantities quantities;
    private final Map<String, String> declarations = new LinkedHashMap<>();
    private final Map<String, String> written = new HashMap<>();
    private final List<Read> reads = new ArrayList<>();
    private final Circuit circuit;

    /** Throws {@link BadQuestion} if it is no test over these names. */
    AlwaysTest(String text, Quantities quantities, MainConstants constants) {
        this.text = text;
        this.quantities = quantities;
        if (text.isBlank() || text.contains(";")) {
            throw refusal("write one test, such as: not (Open and Moving)");
        }

        String test =
                PIECE.matcher(text).replaceAll(piece -> Matcher.quoteReplacement(rewrite(piece, constants.names())));
        StringBuilder module = new StringBuilder("module Always:\n" + constants.sections());
        declarations.values().forEach(declaration -> module.append("Input: " + declaration + ";\n"));
        circuit = compile(module + "Guarantee: " + test + "\n;\nhalt\nend\n");
    }

    /** Its guarantee is broken where the test does not hold. */
    Circuit circuit() {
        return circuit;
    }

    /** For each input of its circuit. */
    List<Read> reads() {
        return reads;
    }

    private String rewrite(MatchResult piece, Set<String> constants) {
        String name = piece.group(2);
        if (name == null || piece.group(3) != null && !name.contains(".")) {
            return piece.group();
        }
        List<Quantity> elements = new ArrayList<>();
        quantities.find(name).ifPresent(elements::add);
        boolean isArray = elements.isEmpty();
        if (isArray) {
            Stream.iterate(0, index -> index + 1)
                    .map(index -> quantities.find(name + "[" + index + "]"))
                    .takeWhile(Optional::isPresent)
                    .forEach(element -> elements.add(element.get()));
        }
        if (elements.isEmpty()) {
            if (!constants.contains(name)
                    && !List.of("and", "or", "not", "mod", "tick", "true", "false")
                            .contains(name)) {
                throw unknown(name);
            }
            return piece.group();
        }
        Quantity first = elements.get(0);
        boolean isValue = piece.group(1) != null || first instanceof Quantity.OfVariable;
        String input = (isValue ? "v" : "s") + "_"
                + name.replace("_", "_0").replace(".", "_1").replace("#", "_2") + "_";
        if (!declarations.containsKey(input)) {
            written.put(input, name);
            declarations.put(
                    input, input + (isArray ? "[" + elements.size() + "]" : "") + (isValue ? typeOf(first) : ""));
            elements.forEach(element -> reads.add(new Read(element, isValue)));
        }
        return (isValue ? "?" : "") + input;
    }

    private String typeOf(Quantity quantity) {
        if (quantity instanceof Quantity.OfVariable variable) {
            return " : " + variable.type();
        } else if (quantity instanceof Quantity.OfSignal signal
                && signal.watch().type().isPresent()) {
            ValueType type = signal.watch().type().get();
            return " : " + type + " := " + type.format(signal.initial());
        }
        throw refusal(quantity.name() + " has no value; leave out the '?'");
    }

    private BadQuestion unknown(String name) {
        List<String> names = quantities.all().stream().map(Quantity::name).toList();
        String last = name.replaceAll(".*\\.|#\\d+", "");
        List<String> alike = names.stream()
                .filter(each -> each.replaceAll(".*\\.|#\\d+", "").equals(last))
                .toList();
        return refusal("there is no signal, variable, state or constant " + name
                + (alike.isEmpty() ? Words.suggest(name, names, "") : "; did you mean " + Words.list(alike) + "?"));
    }

    private Circuit compile(String module) {
        Path nowhere = FileNames.normal(Path.of("no folder", "Always.le"));
        Build build =
                new Compiler().build(new Request(List.of(nowhere), List.of()).withUnsaved(Map.of(nowhere, module)));
        if (!build.errors().isEmpty()) {
            String message = Pattern.compile("\\w+")
                    .matcher(build.errors().get(0).message())
                    .replaceAll(word -> Matcher.quoteReplacement(written.getOrDefault(word.group(), word.group())));
            throw refusal(
                    build.errors().get(0).code() == Code.SYNTAX ? "it is not one whole test: " + message : message);
        }
        return build.file(nowhere)
                .flatMap(BuiltFile::mainModule)
                .flatMap(BuiltModule::linked)
                .orElseThrow()
                .circuit(StateEncoding.BINARY);
    }

    private BadQuestion refusal(String reason) {
        return new BadQuestion("in the test '" + text + "', " + reason);
    }
}
