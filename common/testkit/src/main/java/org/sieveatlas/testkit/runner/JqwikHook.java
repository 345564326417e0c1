package org.sieveatlas.testkit.runner;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.AfterFailureMode;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.AroundTryHook;
import net.jqwik.api.lifecycle.LifecycleContext;
import net.jqwik.api.lifecycle.ParameterResolutionContext;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;
import net.jqwik.api.lifecycle.ResolveParameterHook;
import net.jqwik.api.lifecycle.SkipExecutionHook;
import net.jqwik.api.lifecycle.TryExecutionResult;
import net.jqwik.api.lifecycle.TryExecutor;
import net.jqwik.api.lifecycle.TryLifecycleContext;
import org.sieveatlas.testkit.SieveContract;

/**
 * Hands each n that jqwik draws for a law to the runner, and skips any property that depends on a failed law. It gives
 * every property, law or not, the seed in the system property {@code atlas.seed}, if that is set.
 */
public final class JqwikHook implements SkipExecutionHook, AroundPropertyHook, ResolveParameterHook, AroundTryHook {
    private static final int TRIES = 24;

    @Override
    public PropagationMode propagateTo() {
        return PropagationMode.ALL_DESCENDANTS;
    }

    @Override
    public SkipResult shouldBeSkipped(LifecycleContext context) {
        return context.optionalElement()
                .filter(Method.class::isInstance)
                .flatMap(method -> Findings.reasonToSkip(
                        context.optionalContainerClass().orElseThrow(), ((Method) method).getDeclaringClass()))
                .map(SkipResult::skip)
                .orElseGet(SkipResult::doNotSkip);
    }

    @Override
    public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property)
            throws Throwable {
        if (Selection.isLaw(context.targetMethod())) {
            context.attributes().setTries(TRIES);
            context.attributes().setSeed("1978");
            context.attributes().setAfterFailure(AfterFailureMode.PREVIOUS_SEED);
            context.attributes().setShrinking(ShrinkingMode.OFF); // The runner bisects, which finds a smaller n.
        }
        Optional.ofNullable(System.getProperty("atlas.seed")).ifPresent(context.attributes()::setSeed);
        return property.execute();
    }

    @Override
    public Optional<ParameterSupplier> resolve(ParameterResolutionContext parameter, LifecycleContext context) {
        if (parameter.parameter().getDeclaringExecutable() instanceof Method law && Selection.isLaw(law)) {
            return Optional.of(
                    aTry -> Findings.sieveOf((SieveContract) aTry.orElseThrow().testInstance()));
        }
        return Optional.empty();
    }

    @Override
    public TryExecutionResult aroundTry(TryLifecycleContext context, TryExecutor aTry, List<Object> arguments) {
        if (!Selection.isLaw(context.targetMethod())) {
            return aTry.execute(arguments);
        }
        try {
            new Runner((SieveContract) context.testInstance()).checkAt(context.targetMethod(), (long) arguments.get(1));
            return TryExecutionResult.satisfied();
        } catch (AssertionError fault) {
            return TryExecutionResult.falsified(fault);
        }
    }
}
