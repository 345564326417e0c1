package org.sieveatlas.benchmarks.costs;

import java.util.List;

/** What a call costs when its target is not woven. The first pattern that matches decides. */
enum JdkCalls {
    /** Checks of arguments, and calls that only hand over to woven code or to the consumer of primes. */
    FREE("java/lang/(Object|Record)\\.<init>|java/util/Objects\\.requireNonNull|java/util/function/.*"
            + "|java/lang/Runnable\\.run|java/util/PrimitiveIterator\\$OfLong\\..*|.*\\.ordinal"
            + "|java/lang/Runtime\\.getRuntime"
            + "|org/sieveatlas/api/(?!Bounds\\.).*"),
    ADDITION(
            "java/lang/(Integer|Long)\\.(bitCount|numberOf\\w+|\\w+OneBit|rotate\\w+|reverse\\w*|signum)"
                    + "|java/lang/(Byte|Short|Integer)\\.toUnsigned(Int|Long)|java/lang/Math\\.((add|subtract)Exact|floor|ceil|round)"),
    BRANCH("java/lang/Math\\.(min|max|abs|toIntExact)|java/lang/(Integer|Long)\\.compare\\w*"),
    MULTIPLICATION("java/lang/Math\\.multiply\\w+"),
    DIVISION("java/lang/Math\\.(floor|ceil)(Div|Mod)|java/lang/(Integer|Long)\\.(divide|remainder)Unsigned"),
    /** Counted as one division of a long by an int. */
    FUNCTION("java/lang/(Strict)?Math\\.(sqrt|cbrt|log\\w*|exp|pow)|org/sieveatlas/api/Bounds\\..*"),
    /** The sizes of the heap. They are replaced by a constant, or the counts would depend on the machine. */
    HEAP("java/lang/Runtime\\.(max|total|free)Memory"),
    FILL("java/util/Arrays\\.fill"),
    COPY("java/lang/System\\.arraycopy"),
    NEW_COPY("java/util/Arrays\\.copyOf(Range)?|\\[.*\\.clone"),
    UNSEEN(".*");

    private final String methods;

    JdkCalls(String methods) {
        this.methods = methods;
    }

    /** Takes the owner's name as bytecode spells it. */
    static JdkCalls of(String owner, String method) {
        return List.of(values()).stream()
                .filter(kind -> (owner + "." + method).matches(kind.methods))
                .findFirst()
                .orElseThrow();
    }
}
