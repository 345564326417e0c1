package org.sieveatlas.testkit.runner;

import java.lang.reflect.Method;
import java.util.Optional;
import org.junit.platform.commons.support.ReflectionSupport;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.testkit.SieveContract;
import org.sieveatlas.testkit.checks.FamilyMember;
import org.sieveatlas.testkit.laws.PrimeLaws;

/** Leaves out each law whose first parameter the sieve does not fit, so that the report does not list it as skipped. */
public final class Selection implements PostDiscoveryFilter {
    @Override
    public FilterResult apply(TestDescriptor test) {
        try {
            if (test.getSource().orElse(null) instanceof MethodSource source && isLaw(source.getJavaMethod())) {
                // For jqwik a method's own source names the interface, and not the test class.
                ClassSource testClass = (ClassSource)
                        test.getParent().flatMap(TestDescriptor::getSource).orElseThrow();
                SieveContract contract = (SieveContract) ReflectionSupport.newInstance(testClass.getJavaClass());
                return FilterResult.includedIf(applies(source.getJavaMethod(), contract.sieve()));
            }
            return FilterResult.included("it is no law");
        } catch (Exception | LinkageError fault) {
            return FilterResult.included("a sieve that cannot be made is for the tests to report");
        }
    }

    static boolean isLaw(Method method) {
        return method.getDeclaringClass().getPackageName().equals(PrimeLaws.class.getPackageName());
    }

    static boolean applies(Method law, Sieve sieve) {
        return firstArgument(law, sieve).isPresent();
    }

    static Optional<?> firstArgument(Method law, Sieve sieve) {
        Class<?> type = law.getParameterTypes()[0];
        return type == FamilyMember.class
                ? FamilyMember.of(sieve)
                : Optional.of(sieve).filter(type::isInstance);
    }
}
