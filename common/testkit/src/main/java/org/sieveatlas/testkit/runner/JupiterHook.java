package org.sieveatlas.testkit.runner;

import java.lang.reflect.Method;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.sieveatlas.testkit.SieveContract;

/** Gives each law that is a {@code @Test} its sieve and its deadline, and skips any test that depends on a failed law. */
public final class JupiterHook implements BeforeEachCallback, ParameterResolver, InvocationInterceptor {
    @Override
    public void beforeEach(ExtensionContext context) {
        Findings.assumeNone(
                context.getRequiredTestClass(), context.getRequiredTestMethod().getDeclaringClass());
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getDeclaringExecutable() instanceof Method method && Selection.isLaw(method);
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return null; // The runner calls the law, and passes the sieve itself.
    }

    @Override
    public void interceptTestMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context)
            throws Throwable {
        if (Selection.isLaw(call.getExecutable())) {
            invocation.skip();
            new Runner((SieveContract) context.getRequiredTestInstance()).checkOnce(call.getExecutable());
        } else {
            invocation.proceed();
        }
    }
}
