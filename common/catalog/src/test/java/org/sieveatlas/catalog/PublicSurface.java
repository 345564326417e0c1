package org.sieveatlas.catalog;

import com.google.common.reflect.ClassPath;
import com.google.common.reflect.TypeToken;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.HashSet;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sieveatlas.api.Catalog;

/** All that a program can name in the library, as one line for each type, supertype and member. */
final class PublicSurface {
    /** Ends the line of a method that whoever implements the interface must write. */
    static final String ABSTRACT = " is abstract";

    private PublicSurface() {}

    static SortedSet<String> ofTheLibrary() throws IOException {
        Set<String> packages = new HashSet<>(Set.of("org.sieveatlas.api", "org.sieveatlas.testkit"));
        Catalog.load().sieves().forEach(sieve -> packages.add(sieve.getClass().getPackageName()));
        return ClassPath.from(PublicSurface.class.getClassLoader()).getTopLevelClasses().stream()
                .filter(type -> packages.contains(type.getPackageName()))
                .flatMap(type -> of(type.load()))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static Stream<String> of(Class<?> type) {
        if (!Modifier.isPublic(type.getModifiers())) {
            return Stream.empty();
        }
        Stream.Builder<String> lines = Stream.builder();
        if (type.isInterface()) {
            lines.add("is an interface");
        }
        if (!Modifier.isFinal(type.getModifiers()) && !type.isSealed()) {
            lines.add("can be extended");
        }
        TypeToken.of(type).getTypes().rawTypes().stream()
                .filter(parent -> parent != type && parent != Object.class && Modifier.isPublic(parent.getModifiers()))
                .forEach(parent -> lines.add("is a " + parent.getName()));
        visible(type.getDeclaredConstructors()).forEach(constructor -> lines.add("new" + parameters(constructor)));
        visible(type.getDeclaredFields())
                .forEach(field -> lines.add(typed(field, field.getGenericType()) + field.getName()));
        for (Method method : visible(type.getDeclaredMethods()).toList()) {
            String signature = typed(method, method.getGenericReturnType()) + method.getName() + parameters(method);
            lines.add(signature);
            if (Modifier.isAbstract(method.getModifiers())) {
                lines.add(signature + ABSTRACT);
            }
        }
        return Stream.concat(
                lines.build().map(line -> type.getName() + ": " + line),
                Stream.of(type.getDeclaredClasses()).flatMap(PublicSurface::of));
    }

    private static <M extends Member> Stream<M> visible(M[] members) {
        return Stream.of(members)
                .filter(member -> (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
                .filter(member -> !member.isSynthetic());
    }

    private static String typed(Member member, Type type) {
        return (Modifier.isStatic(member.getModifiers()) ? "static " : "") + type.getTypeName() + " ";
    }

    private static String parameters(Executable executable) {
        return Stream.of(executable.getGenericParameterTypes())
                .map(Type::getTypeName)
                .collect(Collectors.joining(", ", "(", executable.isVarArgs() ? "...)" : ")"));
    }
}
