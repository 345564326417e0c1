package org.sieveatlas.site;

import java.util.function.LongConsumer;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Sieve;

/** A description with no algorithm behind it. */
public record FakeSieve(Description description) implements Sieve {
    /** Text that would be markup, an attribute, a macro or a formula if anything took it for more than text. */
    public static final String HOSTILE = "</dd><script>alert(1)</script> \" & {root} *b* \\(x\\) xref:no.adoc[]";

    public FakeSieve(Description.Builder builder) {
        this(builder.build());
    }

    /** Starts a description whose every text is {@code text}. */
    public static Description.Builder saying(String id, String text) {
        return Description.of(id)
                .family("new-family")
                .title(text)
                .summary(text)
                .credit(text)
                .time(text)
                .space(text)
                .maxLimit(1000, text)
                .bytes(n -> n);
    }

    @Override
    public void forEachPrime(long stop, LongConsumer primes, Probe probe) {
        throw new UnsupportedOperationException("only the description is used");
    }
}
