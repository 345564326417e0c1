package org.sieveatlas.catalog;

import java.util.function.Consumer;
import org.sieveatlas.api.Probe;

/** Writes each step as one line of JSON. It uses no JSON library, because it also runs in the browser. */
public final class JsonLinesProbe extends StepProbe {
    private final Consumer<String> lines;

    public JsonLinesProbe(Consumer<String> lines) {
        this.lines = lines;
    }

    @Override
    protected void step(Kind kind, String text, long a, long b, long c, long d) {
        String fields = switch (kind) {
            case PRIME, SKIP -> field("p", a);
            case ROUND -> field("value", a);
            case PHASE -> field("name", text);
            case SEGMENT -> field("start", a) + field("stop", b);
            case CROSS -> field("x", a) + field("p", b) + field("cofactor", a / b);
            case ADMIT, DROP -> field("x", a) + ",\"candidate\":" + (kind == Kind.ADMIT) + reasonFields(text, a, b, c);
            case TEST -> field("x", a) + reasonFields(text, a, b, c);
            case CELL -> field("array", text) + field("index", a) + field("value", b);
            case PUSH, POP -> field("stack", text) + field("slot", a) + field("value", b);
            case LINK -> field("from", a) + field("to", b);
            case ROLL -> field("length", a) + field("stop", b);
            case INSERT -> field("x", a);
            case TRIPLE -> field("p", a) + field("q", b) + field("k", c) + field("x", d);
        };
        lines.accept("{\"event\":\"" + kind.method + "\"" + fields + "}");
    }

    private static String reasonFields(String reason, long x, long a, long b) {
        return field("reason", Probe.explain(reason, x, a, b)) + field("a", a) + field("b", b);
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
