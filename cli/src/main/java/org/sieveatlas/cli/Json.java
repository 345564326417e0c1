package org.sieveatlas.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;

/** The one style in which the command writes JSON. */
final class Json {
    private Json() {}

    static String format(JsonElement json) {
        return new GsonBuilder()
                .setPrettyPrinting()
                .serializeNulls()
                .disableHtmlEscaping()
                .create()
                .toJson(json);
    }
}
