package org.lelang.syntax.tree;

import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lelang.circuit.module.Origin;

/** What a statement holds, for those who have only its origin. It is read from the records of {@link Stmt}. */
public enum StatementForm {
    /** No other statement. */
    SIMPLE,
    /** Words of its own, and other statements. */
    COMPOUND,
    /** Nothing but other statements, or an automaton's states. */
    JOINT;

    private static final Map<String, StatementForm> BY_NAME = Stream.of(Stmt.class.getPermittedSubclasses())
            .collect(Collectors.toUnmodifiableMap(StatementForm::name, StatementForm::of));

    /** Takes the origin of a statement or of an automaton. */
    public static StatementForm of(Origin origin) {
        return BY_NAME.getOrDefault(origin.name(), JOINT);
    }

    public static boolean is(Origin origin, Class<? extends Stmt> statement) {
        return origin.kind() == Origin.Kind.STATEMENT && origin.name().equals(name(statement));
    }

    /** LEC files hold these names, so a record's name is part of their format. */
    static String name(Class<?> statement) {
        return statement.getSimpleName().toLowerCase(Locale.ROOT);
    }

    private static StatementForm of(Class<?> statement) {
        List<RecordComponent> parts = List.of(statement.getRecordComponents());
        if (parts.stream().anyMatch(part -> part.getType() == Stmt.class)) {
            return COMPOUND;
        }
        return statement == Stmt.Sequence.class || statement == Stmt.Parallel.class ? JOINT : SIMPLE;
    }
}
