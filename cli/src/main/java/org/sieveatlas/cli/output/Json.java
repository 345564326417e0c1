package org.sieveatlas.cli.output;

import com.google.gson.GsonBuilder;

/** The one style in which the command writes JSON. */
public final class Json {
    private Json() {}

    /** Writes lists as arrays, and maps as objects with their keys in order. */
    public static String format(Object value) {
        return new GsonBuilder()
                .setPrettyPrinting()
                .serializeNulls()
                .disableHtmlEscaping()
                .create()
                .toJson(value);
    }
}
