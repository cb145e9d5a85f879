package org.lelang.journeys.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Runs the IDE for the tests of one class, which registers it as a static extension. A test fails if the error log is
 * not empty after it, and a test that fails leaves a picture of the screen in {@code target/screenshots}.
 */
public final class Workbench
        implements BeforeAllCallback,
                ExecutionCondition,
                AfterTestExecutionCallback,
                AfterEachCallback,
                AfterAllCallback {
    public static final String PROJECT = "work";

    private final Map<String, String> files;
    private Path scratch;
    private Desktop desktop;
    private Product product;
    private User user;
    private boolean lost;
    private Predicate<String> tolerated = String::isEmpty;

    /** Takes the files, by name, of the folder that the IDE is to open as the project {@link #PROJECT}. */
    public Workbench(Map<String, String> files) {
        this.files = files;
    }

    /** Lets the error log have entries that hold these words. */
    public Workbench tolerating(String words) {
        tolerated = tolerated.or(entry -> entry.startsWith("!SESSION") || entry.contains(words));
        return this;
    }

    public static Path root() {
        return Product.property("le.root");
    }

    public User user() {
        return user;
    }

    public Path file(String name) {
        return scratch.resolve(PROJECT).resolve(name);
    }

    @Override
    public void beforeAll(ExtensionContext context) throws IOException {
        scratch = Files.createTempDirectory("le-journey");
        desktop = new Desktop(scratch);
        Path folder = Files.createDirectory(scratch.resolve(PROJECT));
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.writeString(file(file.getKey()), file.getValue());
        }
        desktop.open();
        product = new Product(desktop, scratch, folder);
        user = new User(desktop, product);
        user.see(Kind.ROW.containing(PROJECT).in("Project Explorer"));
        user.see(Kind.WINDOW.any().that("focused"));
    }

    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
        return lost
                ? ConditionEvaluationResult.disabled("A failure has left the IDE in an unknown state.")
                : ConditionEvaluationResult.enabled("Nothing has failed.");
    }

    @Override
    public void afterTestExecution(ExtensionContext context) throws IOException {
        if (context.getExecutionException().isPresent()) {
            String name = context.getRequiredTestMethod().getName();
            Path folder = root().resolve("tests/org.lelang.journeys/target/screenshots");
            desktop.photograph(folder.resolve(name + ".xwd"));
            Files.write(
                    folder.resolve(name + ".txt"),
                    product.look().stream().map(Sight::toString).toList());
        }
    }

    @Override
    public void afterEach(ExtensionContext context) {
        lost = context.getExecutionException().isPresent();
        assertEquals(
                List.of(),
                Stream.of(product.errorLog().split("(?m)^(?=!ENTRY)"))
                        .filter(tolerated.negate())
                        .toList(),
                "the error log");
    }

    @Override
    public void afterAll(ExtensionContext context) throws IOException, InterruptedException {
        desktop.close();
        try (Stream<Path> all = Files.walk(scratch)) {
            for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}
