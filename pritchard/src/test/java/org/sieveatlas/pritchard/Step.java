package org.sieveatlas.pritchard;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Sieve;

/** One call on a probe, kept so that it can be read or made again. */
record Step(Method method, List<Object> arguments) {
    static List<Step> allOf(Sieve sieve, long n) {
        List<Step> steps = new ArrayList<>();
        sieve.trace(n, recorder(steps));
        return steps;
    }

    static Probe recorder(List<Step> steps) {
        return (Probe) Proxy.newProxyInstance(
                Probe.class.getClassLoader(), new Class<?>[] {Probe.class}, (proxy, method, arguments) -> {
                    steps.add(new Step(method, List.of(arguments)));
                    return null;
                });
    }

    /** Returns the steps of one kind that a run takes, as text. */
    static List<String> ofKind(String kind, Sieve sieve, long n) {
        return allOf(sieve, n).stream()
                .filter(step -> step.is(kind))
                .map(Step::toString)
                .toList();
    }

    boolean is(String kind) {
        return method.getName().equals(kind);
    }

    void tell(Probe probe) {
        try {
            method.invoke(probe, arguments.toArray());
        } catch (ReflectiveOperationException failure) {
            if (failure.getCause() instanceof AssertionError broken) {
                throw broken;
            }
            throw new IllegalStateException("cannot replay " + this, failure);
        }
    }

    @Override
    public String toString() {
        return method.getName() + arguments;
    }
}
