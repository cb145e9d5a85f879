package org.lelang.tests.backends;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lelang.tests.support.Cli;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The unit of FMI, in a small importer. */
class FmuTest {
    private static final String PROGRAM =
            """
            module Meter: Input: Add : -5..100 := 7, Gain : real, period, Key[2] : bool, Wide : 0..4294967296;
            Output: Sum : int := 3, Scaled : real, Third, Echo : 0..4294967296, Locked : bool;
            loop { if Add emit Sum(pre(?Sum) + ?Add) >> emit Scaled(?Gain * ?Sum) >> emit Echo(?Wide) >>
              emit Locked(?Key[1]) >> pause }
            || every 3 times tick { emit Third } end
            """;

    /** Each variable's name is a macro for its value reference. */
    private static final String IMPORTER =
            """
            #include <assert.h>
            #include <dlfcn.h>
            #include <stdio.h>
            #include <stdlib.h>
            #include "references.h"
            static void *library;
            static int logged;
            static void logger(void *env, const char *name, int status, const char *category, const char *format, ...) {
                logged += env == &logged && name[0] == 'u' && status == 3 && category && format;
            }
            static struct { void *logger, *allocate, *release, *finished, *environment; } callbacks;
            #define FMI(name, result, ...) ((result (*)(__VA_ARGS__))dlsym(library, "fmi2" #name))
            #define ACCESS(Type, type) \\
                static int set##Type(void *u, unsigned r, type v) { \\
                    return FMI(Set##Type, int, void *, unsigned *, size_t, type *)(u, &r, 1, &v); } \\
                static type get##Type(void *u, unsigned r) { \\
                    type v; assert(!FMI(Get##Type, int, void *, unsigned *, size_t, type *)(u, &r, 1, &v)); return v; }
            ACCESS(Real, double) ACCESS(Integer, int) ACCESS(Boolean, int)
            static void *make(const char *guid) {
                return FMI(Instantiate, void *, char *, int, const char *, char *, void *, int, int)(
                    "unit", 1, guid, "", &callbacks, 0, 0);
            }
            static void start(void *u, double time, double length) {
                assert(!setReal(u, period, length));
                assert(!FMI(SetupExperiment, int, void *, int, double, double, int, double)(u, 0, 0, time, 0, 0));
                assert(!FMI(EnterInitializationMode, int, void *)(u) && !FMI(ExitInitializationMode, int, void *)(u));
            }
            static int step(void *u, double time, double length) {
                return FMI(DoStep, int, void *, double, double, int)(u, time, length, 0);
            }
            int main(int count, char **arguments) {
                library = dlopen(arguments[1], RTLD_NOW);
                assert(library && !dlsym(library, "Meter_step"));
                for (int i = 2; i < count; i++) assert(dlsym(library, arguments[i]));
                callbacks.logger = logger, callbacks.environment = &logged;
                assert(!make("{other}") && logged == 1);
                void *a = make(GUID), *b = make(GUID), *kept = NULL, *read = NULL;
                assert(step(a, 0, 1) == 3 && setReal(a, period, 0) == 3 && setReal(a, Add, 1) == 3 && logged == 4);
                start(a, 5, 0.1), start(b, 0, 1);
                assert(getInteger(a, Add_value) == 7 && getInteger(a, Sum_value) == 3 && !getBoolean(a, Sum));
                setBoolean(a, Add, 1), setInteger(a, Add_value, 1);

                /* Steps of a period, of a part of one, and of many. */
                double time = 5;
                for (int i = 1; i <= 1000; i++, time += 0.1) {
                    assert(!step(a, time, 0.1) && getInteger(a, Sum_value) == 3 + i);
                    assert(getBoolean(a, Third) == (i > 1 && i % 3 == 1));
                }
                for (int i = 0; i < 8; i++, time += 0.025) {
                    assert(!step(a, time, 0.025) && getInteger(a, Sum_value) == 1004 + i / 4);
                }
                assert(!step(a, time, 0) && !step(a, time, 0.75) && getInteger(a, Sum_value) == 1013);
                time += 0.75;

                size_t size;
                assert(!FMI(GetFMUstate, int, void *, void **)(a, &kept));
                assert(!FMI(SerializedFMUstateSize, int, void *, void *, size_t *)(a, kept, &size));
                char *bytes = malloc(size);
                assert(!FMI(SerializeFMUstate, int, void *, void *, char *, size_t)(a, kept, bytes, size));
                setInteger(a, Add_value, 1000);
                assert(!step(a, time, 0.1) && getInteger(a, Sum_value) == 1113 && getInteger(a, faults) == 1);
                assert(!FMI(SetFMUstate, int, void *, void *)(a, kept));
                assert(!step(a, time, 0.1) && getInteger(a, Sum_value) == 1014 && getInteger(a, faults) == 0);

                setBoolean(b, Gain, 1), setReal(b, Gain_value, 0.5), setBoolean(b, Wide, 1);
                setReal(b, Wide_value, 4294967296.0), setBoolean(b, Key_1, 1), setBoolean(b, Key_1_value, 1);
                assert(!step(b, 0, 1) && getReal(b, Scaled_value) == 1.5 && getReal(b, Echo_value) == 4294967296.0);
                assert(getBoolean(b, Locked_value) && !getBoolean(b, Key_0) && !getBoolean(b, period_1));
                assert(setInteger(b, Sum_value, 1) == 3 && setReal(b, period, 2) == 3);
                assert(FMI(DeSerializeFMUstate, int, void *, char *, size_t, void **)(b, bytes, size - 1, &read) == 3);
                assert(!FMI(DeSerializeFMUstate, int, void *, char *, size_t, void **)(b, bytes, size, &read));
                assert(!FMI(SetFMUstate, int, void *, void *)(b, read) && getInteger(b, Sum_value) == 1013);
                assert(!FMI(FreeFMUstate, int, void *, void **)(b, &read) && !read);

                assert(!FMI(Terminate, int, void *)(a) && !FMI(Reset, int, void *)(a));
                assert(getInteger(a, Sum_value) == 3 && getReal(a, period) == 0.01 && !getBoolean(a, Add));
                FMI(FreeInstance, void, void *)(a);
                puts("done");
            }
            """;

    private static final String FUNCTIONS =
            "GetTypesPlatform GetVersion SetDebugLogging GetString SetString GetDirectionalDerivative CancelStep"
                    + " SetRealInputDerivatives GetRealOutputDerivatives GetStatus GetRealStatus GetIntegerStatus"
                    + " GetBooleanStatus GetStringStatus";

    @TempDir
    Path folder;

    @Test
    void anImporterStepsKeepsAndResetsInstances() throws Exception {
        Path source = Files.writeString(folder.resolve("Meter.le"), PROGRAM);
        Cli.run("compile", source, "-t", "fmu", "-o", folder).expect(0);
        byte[] first = Files.readAllBytes(folder.resolve("Meter.fmu"));
        Cli.run("compile", source, "-t", "fmu", "-o", folder, "--whole").expect(0);
        assertArrayEquals(first, Files.readAllBytes(folder.resolve("Meter.fmu")));
        Tool.run(folder, "unzip -q Meter.fmu");
        Element model = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("modelDescription.xml").toFile())
                .getDocumentElement();
        StringBuilder references = new StringBuilder("#define GUID \"" + model.getAttribute("guid") + "\"\n");
        Map<String, Element> types = new HashMap<>();
        NodeList variables = model.getElementsByTagName("ScalarVariable");
        for (int i = 0; i < variables.getLength(); i++) {
            Element variable = (Element) variables.item(i);
            references.append(
                    "#define " + variable.getAttribute("name") + " " + variable.getAttribute("valueReference") + "\n");
            types.put(variable.getAttribute("name"), (Element) variable.getFirstChild());
        }
        Element add = types.get("Add_value");
        assertEquals(
                List.of("Integer", "-5", "100", "7"),
                List.of(add.getTagName(), add.getAttribute("min"), add.getAttribute("max"), add.getAttribute("start")));
        Files.writeString(folder.resolve("references.h"), references);
        Files.writeString(folder.resolve("importer.c"), IMPORTER);
        Tool.run(folder, "gcc" + Tool.SANITIZERS + " -o importer importer.c -ldl");
        Tool.run(
                folder,
                Tool.GCC + Tool.SANITIZERS
                        + " -shared -fPIC -fvisibility=hidden -o own.so sources/Meter.c sources/Meter_fmu.c");
        for (String library : List.of("binaries/linux64/Meter.so", "./own.so")) {
            assertEquals("done\n", Tool.run(folder, "./importer " + library + (" " + FUNCTIONS).replace(" ", " fmi2")));
        }
        Tool.run(folder, Tool.GCC + " -DFMI2_FUNCTION_PREFIX=Meter_ -c sources/Meter_fmu.c");
        assertTrue(Tool.run(folder, "nm Meter_fmu.o").contains(" T Meter_fmi2DoStep"));
    }
}
