package org.lelang.circuit.lec;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.lelang.circuit.link.ResolvedModule;
import org.lelang.circuit.module.CompiledModule;
import org.lelang.circuit.module.ModuleInterface;

/**
 * The compiled modules of one source file.
 *
 * @param builtFrom a hash of the source and of the translation
 * @param carried such hashes for the sources of carried modules, by their paths from this source's folder
 */
public record LecFile(String builtFrom, Map<String, String> carried, List<CompiledModule> modules) {
    public static final String EXTENSION = ".lec";

    static final int VERSION = 2;
    static final String MAGIC = ".lec ";

    public LecFile {
        carried = Collections.unmodifiableMap(new TreeMap<>(carried));
        modules = List.copyOf(modules);
    }

    /**
     * These modules with all that they run. A carried module gets a name such as {@code Relay~1}, which no "run" can
     * spell and no other has.
     */
    public static LecFile standalone(String builtFrom, Map<String, String> carried, List<ResolvedModule> own) {
        Map<ResolvedModule, String> names = new LinkedHashMap<>();
        for (ResolvedModule module : own) {
            for (ResolvedModule callee : module.closure()) {
                if (!own.contains(callee)) {
                    names.putIfAbsent(callee, callee.name() + "~" + (names.size() + 1));
                }
            }
        }
        own.forEach(module -> names.put(module, module.compiled().name()));
        return new LecFile(
                builtFrom,
                carried,
                names.keySet().stream().map(module -> renamed(module, names)).toList());
    }

    /** The SHA-256 of a text, in hexadecimal. */
    public static String hash(String text) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException everyJavaHasIt) {
            throw new IllegalStateException(everyJavaHasIt);
        }
    }

    /** Whether a text starts as every LEC file does, or is what is left of one that was cut very short. */
    public static boolean looksLikeLec(String text) {
        return text.startsWith(MAGIC) || MAGIC.startsWith(text);
    }

    private static CompiledModule renamed(ResolvedModule module, Map<ResolvedModule, String> names) {
        Function<ResolvedModule, ModuleInterface> signals =
                named -> named.compiled().signals().named(Objects.requireNonNull(names.get(named)));
        CompiledModule old = module.compiled();
        List<CompiledModule.Callee> callees = module.callees().stream()
                .map(callee -> new CompiledModule.Callee(signals.apply(callee), Optional.empty()))
                .toList();
        return new CompiledModule(
                signals.apply(module),
                old.sourceName(),
                old.origins(),
                callees,
                old.runs(),
                old.registers(),
                old.stores(),
                old.start(),
                old.resume());
    }
}
