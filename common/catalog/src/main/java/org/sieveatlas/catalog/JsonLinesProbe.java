package org.sieveatlas.catalog;

import java.util.function.Consumer;
import org.sieveatlas.api.Probe;

/** Writes each step as one line of JSON. It uses no JSON library, because it also runs in the browser. */
public final class JsonLinesProbe implements Probe {
    private final Consumer<String> lines;

    public JsonLinesProbe(Consumer<String> lines) {
        this.lines = lines;
    }

    @Override
    public void prime(long p) {
        emit("prime", field("p", p));
    }

    @Override
    public void round(long value) {
        emit("round", field("value", value));
    }

    @Override
    public void cross(long x, long p) {
        emit("cross", field("x", x) + field("p", p) + field("cofactor", x / p));
    }

    @Override
    public void triple(long p, long q, long k, long x) {
        emit("triple", field("p", p) + field("q", q) + field("k", k) + field("x", x));
    }

    @Override
    public void link(long from, long to) {
        emit("link", field("from", from) + field("to", to));
    }

    @Override
    public void cell(String array, long index, long value) {
        emit("cell", field("array", array) + field("index", index) + field("value", value));
    }

    @Override
    public void push(String stack, long slot, long value) {
        emit("push", field("stack", stack) + field("slot", slot) + field("value", value));
    }

    @Override
    public void pop(String stack, long slot, long value) {
        emit("pop", field("stack", stack) + field("slot", slot) + field("value", value));
    }

    @Override
    public void segment(long start, long stop) {
        emit("segment", field("start", start) + field("stop", stop));
    }

    @Override
    public void skip(long p) {
        emit("skip", field("p", p));
    }

    @Override
    public void roll(long length, long stop) {
        emit("roll", field("length", length) + field("stop", stop));
    }

    @Override
    public void insert(long x) {
        emit("insert", field("x", x));
    }

    @Override
    public void phase(String name) {
        emit("phase", field("name", name));
    }

    @Override
    public void candidate(long x, boolean isCandidate, String reason, long a, long b) {
        emit("candidate", field("x", x) + ",\"candidate\":" + isCandidate + reasonFields(reason, x, a, b));
    }

    @Override
    public void test(long x, String reason, long a, long b) {
        emit("test", field("x", x) + reasonFields(reason, x, a, b));
    }

    private static String reasonFields(String reason, long x, long a, long b) {
        return field("reason", Probe.explain(reason, x, a, b)) + field("a", a) + field("b", b);
    }

    private void emit(String event, String fields) {
        lines.accept("{\"event\":\"" + event + "\"" + fields + "}");
    }

    private static String field(String name, long value) {
        return ",\"" + name + "\":" + value;
    }

    private static String field(String name, String text) {
        StringBuilder json = new StringBuilder(",\"" + name + "\":\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~' || c == '"' || c == '\\') {
                json.append("\\u").append(Integer.toHexString(0x10000 | c).substring(1));
            } else {
                json.append(c);
            }
        }
        return json.append('"').toString();
    }
}
