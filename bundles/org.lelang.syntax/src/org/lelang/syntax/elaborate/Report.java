package org.lelang.syntax.elaborate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.lelang.base.Code;
import org.lelang.base.Diagnostic;
import org.lelang.base.Location;

/** The diagnostics of one module, as they are found. Each is given once, however many copies its place has. */
final class Report {
    private record Key(Code code, Location place, String subject) {}

    private final Map<Key, Diagnostic> diagnostics = new LinkedHashMap<>();
    private int ruledOut;

    void add(Code code, Location location, String message) {
        add(new Diagnostic(code, location, message), "");
    }

    /** A place may have several of one code, each about another subject. */
    void add(Diagnostic diagnostic, String subject) {
        if (diagnostic.code() != Code.RANGE || !isRuledOut()) {
            diagnostics.putIfAbsent(new Key(diagnostic.code(), diagnostic.location(), subject), diagnostic);
        }
    }

    /** One mistake, however often the name is used: the first use gets the message, and the others a note. */
    void unknown(Code code, List<Location> uses, String name, String message) {
        add(Diagnostic.repeated(code, uses, message, name + " is used here too"), name);
    }

    /** Elaborates what can never run, where a range is no error. */
    <T> T ruledOut(Supplier<T> part) {
        ruledOut++;
        T result = part.get();
        ruledOut--;
        return result;
    }

    boolean isRuledOut() {
        return ruledOut > 0;
    }

    boolean hasError() {
        return Diagnostic.anyError(diagnostics.values());
    }

    /** As from the parser, a syntax error comes alone. */
    List<Diagnostic> all() {
        return diagnostics.values().stream()
                .filter(diagnostic -> diagnostic.code() == Code.SYNTAX)
                .findFirst()
                .map(List::of)
                .orElse(List.copyOf(diagnostics.values()));
    }
}
