package org.sieveatlas.benchmarks.costs;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.sieveatlas.catalog.ProbeCalls;

/** Loads woven copies of the classes whose source is in one folder, and a fresh {@link Meter} for them to call. */
final class CountingLoader extends ClassLoader {
    private static final Set<Class<?>> METER = Set.of(Meter.class, Cache.class, Addresses.class);

    private final Path sources;
    private int sites;

    CountingLoader(Path sources) {
        super(CountingLoader.class.getClassLoader());
        this.sources = sources;
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        String path = name.replace('.', '/');
        boolean isMeter = METER.stream().anyMatch(type -> type.getName().equals(name.replaceFirst("\\$.*", "")));
        Class<?> loaded = findLoadedClass(name);
        if (loaded != null || (!isMeter && !Files.exists(sourceOf(path)))) {
            return loaded != null ? loaded : super.loadClass(name, resolve);
        }
        try (InputStream in = getParent().getResourceAsStream(path + ".class")) {
            byte[] code = isMeter ? in.readAllBytes() : weave(in.readAllBytes(), hiddenLines(sourceOf(path)));
            return defineClass(name, code, 0, code.length);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private Path sourceOf(String type) {
        return sources.resolve(type.replaceFirst("\\$.*", "") + ".java");
    }

    /** Returns the numbers of the lines that hold nothing but what a page hides. */
    private static BitSet hiddenLines(Path file) throws IOException {
        String source = Files.readString(file);
        BitSet probe = ProbeCalls.find(source);
        BitSet hidden = new BitSet();
        int start = 0;
        int number = 1;
        for (String line : source.split("\n", -1)) {
            hidden.set(number++, !line.isBlank() && probe.nextClearBit(start) >= start + line.length());
            start += line.length() + 1;
        }
        return hidden;
    }

    private byte[] weave(byte[] code, BitSet hiddenLines) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        ClassVisitor eachMethod = new ClassVisitor(Opcodes.ASM9, writer) {
            @Override
            public MethodVisitor visitMethod(int access, String name, String type, String signature, String[] thrown) {
                MethodVisitor method = super.visitMethod(access, name, type, signature, thrown);
                GeneratorAdapter out = new GeneratorAdapter(Opcodes.ASM9, method, access, name, type) {
                    /** The weaver's variables live for a few instructions, so no frame may claim that they are set. */
                    @Override
                    protected void updateNewLocals(Object[] frame) {
                        Arrays.fill(frame, null);
                    }
                };
                return new Weaver(out, CountingLoader.this, name, hiddenLines);
            }
        };
        new ClassReader(code).accept(eachMethod, ClassReader.EXPAND_FRAMES);
        return writer.toByteArray();
    }

    /** Tells whether a call reaches woven code, and not a method that the owner only inherits from the JDK. */
    boolean weaves(String owner, String method) {
        if (owner.startsWith("[") || !Files.exists(sourceOf(owner))) {
            return false;
        }
        return Stream.of(original(owner).getMethods())
                .filter(inherited -> inherited.getName().equals(method))
                .noneMatch(inherited -> inherited.getDeclaringClass().getName().startsWith("java.util.")
                        && !inherited.getDeclaringClass().isInterface());
    }

    Field field(String owner, String name) {
        return field(original(owner), name).findFirst().orElseThrow();
    }

    private static Stream<Field> field(Class<?> type, String name) {
        return Stream.concat(
                Stream.of(type.getDeclaredFields())
                        .filter(field -> field.getName().equals(name)),
                Stream.concat(Stream.of(type.getInterfaces()), Stream.ofNullable(type.getSuperclass()))
                        .flatMap(above -> field(above, name)));
    }

    private Class<?> original(String type) {
        try {
            return Class.forName(type.replace('/', '.'), false, getParent());
        } catch (ClassNotFoundException missing) {
            throw new IllegalStateException(missing);
        }
    }

    int nextSite() {
        return sites++ % Meter.SITES;
    }
}
