package org.lelang.ide.index;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lelang.base.Location;
import org.lelang.circuit.value.ValueType;
import org.lelang.syntax.elaborate.Meaning;
import org.lelang.syntax.le.SignalDecl;
import org.lelang.syntax.le.State;
import org.lelang.syntax.names.Declaration;
import org.lelang.syntax.names.NameKind;

/** A declaration, with the words that name it. It is compared by identity. */
public final class Symbol {
    final List<Word> uses = new ArrayList<>(2);

    private final Declaration declared;
    private final Word declaration;

    Symbol(Declaration declared, Word declaration) {
        this.declared = declared;
        this.declaration = declaration;
    }

    public NameKind kind() {
        return declared.kind();
    }

    public String name() {
        return declared.name();
    }

    /** For a signal of an implicit interface, the use that brings it about. */
    public Word declaration() {
        return declaration;
    }

    public ModuleIndex module() {
        return declaration.module();
    }

    public boolean isFinalState() {
        return declared.element() instanceof State state && state.isFinal();
    }

    public boolean isArray() {
        return declared.element() instanceof SignalDecl signal && signal.getSize() != null;
    }

    /** Nothing, for a pure signal that is no array, for what has no value, and if its declaration has an error. */
    public Optional<Meaning> meaning() {
        boolean hasData = kind().isSignal() ? !declared.element().eContents().isEmpty() : kind().isOperand();
        return hasData ? module().meaning(declared) : Optional.empty();
    }

    /** That of its value. */
    public Optional<ValueType> type() {
        return meaning().flatMap(Meaning::valueType).filter(type -> !type.equals(ValueType.WIDEST));
    }

    /** What its declaration says after the name, such as " : 0..9". */
    public String details() {
        return kind().isOperand() && declaration.role() == Role.DECLARATION
                ? module().text(declared.element()).substring(name().length())
                : "";
    }

    /** The words of its own module that use it. */
    public List<Word> uses() {
        return Collections.unmodifiableList(uses);
    }

    /** The declaration and the uses. */
    public List<Word> words() {
        return Stream.concat(Stream.of(declaration), uses.stream()).distinct().toList();
    }

    /** Whether an offset of its module lies in its scope, even where another hides it. */
    public boolean reaches(int offset) {
        if (kind() == NameKind.TRAP) {
            Location trap = module().file().parsed().locate(declared.element());
            return trap.offset() < offset && offset < trap.end();
        }
        return module().scopeAt(offset).holds(declared);
    }

    /** Whether some place lies in the scopes of both. */
    public boolean overlaps(Symbol other) {
        return module().words().stream().anyMatch(word -> reaches(word.end()) && other.reaches(word.end()));
    }
}
