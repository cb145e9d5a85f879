package org.lelang.ide.server;

import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.lelang.base.Code;
import org.lelang.base.SourceText;
import org.lelang.ide.refactor.QuickFixes;
import org.lelang.ide.workspace.Snapshot;

/** Quick fixes as code actions, or as commands for a client that takes no others. */
record CodeActions(Snapshot snapshot, Documents documents, ClientAbilities client) {
    /** Its arguments are the text's address, its version, the problem's code and offset, and the fix's title. */
    static final String COMMAND = "le.quickFix";

    private static final int ARGUMENTS = 5;

    List<Either<Command, CodeAction>> offered(SourceText source, CodeActionContext context) {
        List<String> only = context.getOnly();
        boolean wanted = only == null
                || only.isEmpty()
                || only.contains(CodeActionKind.QuickFix)
                || only.contains(CodeActionKind.Empty);
        List<Either<Command, CodeAction>> actions = new ArrayList<>();
        if (!wanted || !client.actionLiterals() && !client.appliesEdits()) {
            return actions;
        }
        Path file = source.file();
        for (Diagnostic problem : Refusals.given(context.getDiagnostics(), "context.diagnostics")) {
            boolean ours = problem.getSource() == null || DiagnosticsPublisher.SOURCE.equals(problem.getSource());
            if (!ours || problem.getCode() == null || !problem.getCode().isLeft()) {
                continue;
            }
            String code = problem.getCode().getLeft();
            int offset = Positions.offset(
                    source, Refusals.given(problem.getRange(), "range").getStart());
            fixes(file, code, offset).forEach((title, edit) -> {
                if (client.actionLiterals()) {
                    CodeAction action = new CodeAction(title);
                    action.setKind(CodeActionKind.QuickFix);
                    action.setDiagnostics(List.of(problem));
                    action.setEdit(edit);
                    actions.add(Either.forRight(action));
                } else {
                    actions.add(Either.forLeft(new Command(
                            title, COMMAND, List.of(documents.uri(file), version(file), code, offset, title))));
                }
            });
        }
        return actions;
    }

    /** The edit of a command that was offered. It is worked out again, as other files may have changed. */
    ApplyWorkspaceEditParams chosen(ExecuteCommandParams command) {
        List<JsonPrimitive> arguments = Refusals.given(command.getArguments(), "arguments").stream()
                .filter(JsonPrimitive.class::isInstance)
                .map(JsonPrimitive.class::cast)
                .toList();
        if (!COMMAND.equals(command.getCommand())
                || arguments.size() != ARGUMENTS
                || !arguments.get(1).isNumber()
                || !arguments.get(3).isNumber()) {
            throw Refusals.of(ResponseErrorCode.InvalidParams, "The server did not offer this command.");
        }
        Path file = Documents.path(arguments.get(0).getAsString());
        String title = arguments.get(4).getAsString();
        WorkspaceEdit edit = version(file) == arguments.get(1).getAsInt()
                ? fixes(file, arguments.get(2).getAsString(), arguments.get(3).getAsInt())
                        .get(title)
                : null;
        if (edit == null) {
            throw Refusals.failed("The text has changed since this fix was offered.");
        }
        return new ApplyWorkspaceEditParams(edit, title);
    }

    private int version(Path file) {
        return documents.get(file).map(Documents.Open::version).orElse(-1);
    }

    private Map<String, WorkspaceEdit> fixes(Path file, String code, int offset) {
        Map<String, WorkspaceEdit> fixes = new LinkedHashMap<>();
        Code.spelled(code).stream()
                .flatMap(known -> QuickFixes.of(snapshot, file, known, offset).stream())
                .forEach(fix -> Answers.edit(fix.changes(), documents, client)
                        .ifPresent(edit -> fixes.putIfAbsent(fix.title(), edit)));
        return fixes;
    }
}
