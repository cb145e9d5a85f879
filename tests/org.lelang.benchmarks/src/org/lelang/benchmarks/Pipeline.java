package org.lelang.benchmarks;

import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A chain of filters, each of which keeps a multiple of 3 a multiple of 3. No range can show that. */
public final class Pipeline {
    private static final String STAGE =
            """
            module Stage:
            Input: In : 0..125;
            Output: Out : 0..125;
            Var: kept : 0..125;
            Assume: ?In mod 3 = 0;
            Guarantee: ?Out mod 3 = 0;
            loop { kept := (kept + 2 * ?In + 3) mod 126 >> emit Out(kept) >> pause }
            end
            """;

    private Pipeline() {}

    /** The source of a module {@code Pipeline} that runs so many, two or more. */
    public static String of(int stages) {
        String locals =
                IntStream.range(1, stages).mapToObj(i -> "S" + i + " : 0..125").collect(Collectors.joining(", "));
        String runs = IntStream.range(0, stages)
                .mapToObj(i -> "run Stage[S" + i + "\\In, S" + (i + 1) + "\\Out]")
                .collect(Collectors.joining(" ||\n"));
        return STAGE + "module Pipeline:\nInput: S0 : 0..125;\nOutput: S" + stages + " : 0..125;\n"
                + "Assume: ?S0 mod 3 = 0;\nGuarantee: ?S" + stages + " mod 3 = 0;\n"
                + "local " + locals + " {\n" + runs + "\n}\nend\n";
    }
}
