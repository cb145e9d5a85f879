package org.lelang.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import org.lelang.base.Diagnostic;
import org.lelang.base.Location;

/** Diagnostics for programs to read. The names of the members are part of the command line's contract. */
final class JsonDiagnostics {
    private JsonDiagnostics() {}

    static String write(List<Diagnostic> diagnostics, Reporter names) {
        JsonArray all = new JsonArray();
        for (Diagnostic diagnostic : diagnostics) {
            JsonObject entry = entry(diagnostic.location(), diagnostic.message(), names);
            entry.addProperty("severity", diagnostic.isError() ? "error" : "warning");
            entry.addProperty("code", diagnostic.code().spelling());
            JsonArray notes = new JsonArray();
            diagnostic.notes().forEach(note -> notes.add(entry(note.location(), note.message(), names)));
            entry.add("notes", notes);
            all.add(entry);
        }
        return new GsonBuilder()
                .setPrettyPrinting()
                .disableHtmlEscaping()
                .create()
                .toJson(all);
    }

    private static JsonObject entry(Location location, String message, Reporter names) {
        JsonObject entry = new JsonObject();
        entry.addProperty("file", names.name(location.file()));
        entry.addProperty("line", location.line());
        entry.addProperty("column", location.column());
        entry.addProperty("offset", location.offset());
        entry.addProperty("length", location.length());
        entry.addProperty("message", message);
        return entry;
    }
}
