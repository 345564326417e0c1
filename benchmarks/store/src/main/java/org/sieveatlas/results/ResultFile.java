package org.sieveatlas.results;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.Strictness;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Stores a record as JSON under a format version, and reads it back. A record checks its fields in its constructor. */
public final class ResultFile {
    /** A new optional field needs no new version. Raise it only with a reader for every earlier one. */
    private static final int FORMAT = 1;

    private static final Pattern POSITION = Pattern.compile("at line \\d+ column \\d+");
    private static final Gson GSON = new GsonBuilder()
            .setStrictness(Strictness.STRICT)
            .setPrettyPrinting()
            .disableHtmlEscaping()
            .create();

    private ResultFile() {}

    /** Returns a record as one line of JSON, for one JVM to pass to another. */
    public static String line(Record contents) {
        return GSON.toJsonTree(contents).toString();
    }

    /** Reads what {@link #line} wrote. */
    public static <T extends Record> T fromLine(String line, Class<T> type) {
        return GSON.fromJson(line, type);
    }

    /**
     * Replaces the file in one step, so that an interruption leaves either the old contents or the new.
     *
     * @throws ResultFileException if it cannot be written
     */
    static void write(Path file, Record contents) {
        JsonObject json = new JsonObject();
        json.addProperty("format", FORMAT);
        json.asMap().putAll(GSON.toJsonTree(contents).getAsJsonObject().asMap());
        Path draft = file.resolveSibling(file.getFileName() + ".tmp");
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            Files.writeString(draft, GSON.toJson(json) + "\n", CREATE, WRITE, TRUNCATE_EXISTING, SYNC);
            Files.move(draft, file, ATOMIC_MOVE);
        } catch (IOException failure) {
            throw new ResultFileException(file, "cannot be written: " + failure);
        }
    }

    /**
     * Reads a file written by this release or an earlier one.
     *
     * @throws ResultFileException if it is unreadable, damaged or from a later release
     */
    static <T extends Record> T read(Path file, Class<T> type) {
        String text = text(file);
        checkFormat(file, parse(file, text).get("format"));
        try {
            // From the text and not the tree, which would round 1.5 to a whole number without a word.
            return GSON.fromJson(text, type);
        } catch (RuntimeException invalid) {
            throw damaged(file, firstCause(invalid));
        }
    }

    private static String text(Path file) {
        try {
            byte[] bytes = Files.readAllBytes(file);
            // Windows PowerShell saves UTF-16, which begins with the bytes FE and FF in either order.
            boolean utf16 = bytes.length >= 2 && (bytes[0] & 0xFE) == 0xFE;
            return (utf16 ? UTF_16 : UTF_8)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException otherEncoding) {
            throw damaged(file, "it is not UTF-8 text");
        } catch (IOException failure) {
            throw new ResultFileException(file, "cannot be read: " + failure);
        }
    }

    private static JsonObject parse(Path file, String text) {
        try {
            if (GSON.fromJson(text, JsonElement.class) instanceof JsonObject object) {
                return object;
            }
            throw damaged(file, "it holds no JSON object");
        } catch (JsonParseException malformed) {
            Matcher position = POSITION.matcher(firstCause(malformed));
            throw damaged(file, "it is not valid JSON" + (position.find() ? " " + position.group() : ""));
        }
    }

    private static void checkFormat(Path file, JsonElement format) {
        if (format == null) {
            throw damaged(file, "\"format\" is missing");
        }
        if (!format.toString().matches("[1-9][0-9]{0,8}")) {
            throw damaged(file, "\"format\" is " + format + ", which is not a version number");
        }
        if (format.getAsInt() > FORMAT) {
            throw new ResultFileException(
                    file, "has format " + format + " and this release reads up to " + FORMAT + ": update Sieve Atlas");
        }
    }

    private static String firstCause(Throwable failure) {
        return failure.getCause() != null
                ? firstCause(failure.getCause())
                : String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
    }

    static ResultFileException damaged(Path file, String cause) {
        return new ResultFileException(file, "is damaged: " + cause + ". Restore it, or delete it and measure again.");
    }
}
