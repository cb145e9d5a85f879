package org.lelang.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.expressions.IEvaluationContext;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.ISources;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.ResourceUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lelang.ui.LePerspective;
import org.lelang.ui.product.Examples;
import org.lelang.ui.product.HelpItems;
import org.lelang.ui.product.Manual;
import org.lelang.ui.product.OpenRequests;
import org.lelang.ui.product.PathImport;
import org.lelang.ui.product.Startup;
import org.lelang.ui.product.WorkspaceSwitch;
import org.lelang.ui.project.LeNature;
import org.lelang.ui.project.LeProjects;

class ProductTest extends WorkbenchCase {
    private final Path examples = Ui.root().resolve("examples");

    @TempDir
    Path disk;

    @Test
    void theProductIsBrandedAndStartsInTheLePerspective() {
        assertEquals("LE Workbench", Platform.getProduct().getName());
        assertEquals(4, Ui.get(() -> Ui.window().getShell().getImages().length));
        assertEquals(
                LePerspective.ID,
                PlatformUI.getWorkbench().getPerspectiveRegistry().getDefaultPerspective());
        assertNotNull(Ui.get(() -> Ui.page().findViewReference(IPageLayout.ID_PROJECT_EXPLORER)));
        assertNotNull(Ui.get(() -> Ui.page().findViewReference(IPageLayout.ID_PROBLEM_VIEW)));
    }

    @Test
    void theFirstStartShowsAnExampleAndLeavesTheOriginalsAlone() throws Exception {
        List<String> before = files(examples);
        Startup.open("", examples);
        IFile shown = awaitEditor();

        assertEquals(Examples.PROJECT, shown.getProject().getName());
        assertEquals(List.of(), problems(shown.getProject()));
        assertTrue(shown.getParent().getLocation().append("le-gen").toFile().isDirectory());
        assertEquals(before, files(examples));
    }

    @Test
    void editedExamplesAreNeverCopiedOver() throws Exception {
        IFile example = Examples.importOnce(examples).orElseThrow();
        String mine = ";; mine\n" + example.readString();
        write(example, mine.getBytes(StandardCharsets.UTF_8));

        assertTrue(Examples.importOnce(examples).isEmpty());
        awaitBuild();
        example.getProject().delete(false, true, null);
        assertEquals(mine, Examples.importOnce(examples).orElseThrow().readString());
    }

    @Test
    void aFileIsEditedWhereItIsAndNoEclipseFileIsWrittenBesideIt() throws Exception {
        Path file = source("my plant/Pump.le");
        Startup.open(file.toString(), examples);

        assertEquals(file.toRealPath(), awaitEditor().getLocation().toPath());
        awaitBuild();
        assertEquals(List.of("my plant/Pump.le", "my plant/le-gen/Pump.lec"), files(disk));
    }

    @Test
    void aFolderIsImportedOnceAndNamesakesAreKeptApart() throws Exception {
        Path first = source("a/plant/parts/Pump.le");
        Path second = source("b/plant/Pump.le");
        IProject plant = PathImport.resourceFor(disk.resolve("a/plant")).getProject();

        assertEquals(plant, PathImport.resourceFor(first).getProject());
        assertEquals("plant-2", PathImport.resourceFor(second).getProject().getName());
        assertEquals(1, LeProjects.sources(plant).size());
    }

    @Test
    void aFileOfAnLeProjectOpensThatProject() throws Exception {
        Path file = source("plant/parts/Pump.le");
        IProject made = LeProjects.create("works", disk.resolve("plant").toUri());
        awaitBuild();
        made.delete(false, true, null);

        IResource found = PathImport.resourceFor(file);
        assertEquals("/works/parts/Pump.le", found.getFullPath().toString());
        assertTrue(found.exists() && found.getProject().hasNature(LeNature.ID));
    }

    @Test
    void aFileInAHugeFolderDoesNotBringItsSubfolders() throws Exception {
        Path file = source("home/Pump.le");
        Path deep = source("home/archive/Pump.le");
        for (int i = 0; i < 2001; i++) {
            Files.createFile(deep.resolveSibling("note" + i));
        }
        IResource found = PathImport.resourceFor(file);
        assertEquals(List.of(found), LeProjects.sources(found.getProject()));
        assertTrue(PathImport.resourceFor(deep).exists());
    }

    @Test
    void aSecondStartHandsItsPathToTheRunningWorkbench() throws Exception {
        List<String> opened = new CopyOnWriteArrayList<>();
        OpenRequests requests = new OpenRequests(disk, opened::add);
        requests.schedule();
        Path request = Files.move(Files.writeString(disk.resolve("7"), "/plant/Pump.le"), disk.resolve("7.request"));
        Ui.await("the request", () -> !opened.isEmpty());
        requests.cancel();

        assertEquals(List.of("/plant/Pump.le"), opened);
        assertFalse(Files.exists(request));
    }

    @Test
    void switchingWorkspaceLeavesTheFolderForTheStartScript() throws Exception {
        Path next = disk.resolve("le-open/next-workspace");
        WorkspaceSwitch listener = new WorkspaceSwitch(next);
        System.setProperty("eclipse.exitdata", "-data\nfile:/plants/old/\n");
        listener.postShutdown(PlatformUI.getWorkbench());
        assertFalse(Files.exists(next));

        System.setProperty("eclipse.exitdata", "-data\n/plants/new one\n");
        listener.postShutdown(PlatformUI.getWorkbench());
        assertEquals(List.of("/plants/new one"), Files.readAllLines(next));
    }

    @Test
    void theHelpMenuOffersNoHelpSystem() {
        Ui.run(() -> HelpItems.install(PlatformUI.getWorkbench(), Path.of(System.getProperty("le.root"))));
        List<String> items = Ui.get(() -> {
            MenuItem[] bar = Ui.window().getShell().getMenuBar().getItems();
            Menu help = bar[bar.length - 1].getMenu();
            help.notifyListeners(SWT.Show, new Event());
            List<String> shown =
                    Stream.of(help.getItems()).map(MenuItem::getText).toList();
            help.notifyListeners(SWT.Hide, new Event());
            return shown;
        });
        assertTrue(items.stream().anyMatch(text -> text.contains("About LE Workbench")), items::toString);
        assertTrue(items.contains("LE &Manual"), items::toString);
        assertFalse(items.stream().anyMatch(text -> text.contains("Help")), items::toString);
    }

    @Test
    void theManualBecomesPagesWhoseLinksLeadSomewhere(@TempDir Path folder) throws IOException {
        Path first = Manual.write(Path.of(System.getProperty("le.root")), folder);
        assertTrue(Files.readString(first).contains("<a href=\"docs/tutorial.html\">Tutorial</a>"));
        Pattern link = Pattern.compile("(?:href|src)=\"(?!https?:)([^\"#]*)(?:#([^\"]*))?\"");
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path page :
                    files.filter(file -> file.toString().endsWith(".html")).toList()) {
                for (MatchResult found :
                        link.matcher(Files.readString(page)).results().toList()) {
                    Path target = found.group(1).isEmpty() ? page : page.resolveSibling(found.group(1));
                    assertTrue(Files.exists(target), found.group());
                    assertTrue(
                            found.group(2) == null || Files.readString(target).contains("id=\"" + found.group(2) + '"'),
                            found.group());
                }
            }
        }
    }

    @Test
    void aPlainProjectIsConvertedAndBuilt() throws Exception {
        IProject plain = workspace.getRoot().getProject("plain");
        plain.create(null);
        plain.open(null);
        write(plain.getFile("Pump.le"), "module Pump: pause end".getBytes(StandardCharsets.UTF_8));
        Ui.run(() -> {
            IHandlerService handlers = Ui.window().getService(IHandlerService.class);
            IEvaluationContext context = handlers.createContextSnapshot(false);
            context.addVariable(ISources.ACTIVE_CURRENT_SELECTION_NAME, new StructuredSelection(plain));
            Command convert = Ui.window().getService(ICommandService.class).getCommand("org.lelang.ui.addNature");
            handlers.executeCommandInContext(new ParameterizedCommand(convert, null), null, context);
        });
        Ui.await("the build", () -> plain.getFile("le-gen/Pump.lec").exists());
        assertTrue(plain.hasNature(LeNature.ID));
    }

    private Path source(String path) throws IOException {
        Path file = disk.resolve(path);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, "module Pump: pause end");
    }

    private static IFile awaitEditor() {
        Ui.await("an editor", () -> Ui.page().getActiveEditor() != null);
        return Ui.get(() -> ResourceUtil.getFile(Ui.page().getActiveEditor().getEditorInput()));
    }

    private static List<String> files(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile)
                    .map(file -> folder.relativize(file).toString())
                    .sorted()
                    .toList();
        }
    }
}
