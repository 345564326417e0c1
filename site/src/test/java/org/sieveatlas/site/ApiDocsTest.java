package org.sieveatlas.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.sieveatlas.api.Catalog;

class ApiDocsTest {
    private static final Path ROOT = Path.of(System.getProperty("atlas.root"));

    /** Later JDKs also warn of a default constructor, which most sieves are meant to have. */
    private static final Pattern OMISSION = Pattern.compile("no comment|@param|@return");

    /** Only released types are checked, so a new sieve needs no tags. */
    @Test
    void eachReleasedTypeGivesItsParametersResultsAndVersion() throws IOException {
        List<String> types = Files.readAllLines(ROOT.resolve("common/released/api.txt")).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.replaceFirst(":.*", ""))
                .distinct()
                .toList();
        List<String> omissions = new ArrayList<>();
        DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, UTF_8)) {
            List<String> options = List.of("-Xdoclint:missing/protected", "-proc:none");
            JavacTask task = (JavacTask)
                    javac.getTask(null, files, found, options, null, files.getJavaFileObjectsFromPaths(sources(types)));
            task.analyze();
            Elements elements = task.getElements();
            for (String type : types) {
                TypeElement element = elements.getTypeElement(type.replace('$', '.'));
                String comment = String.valueOf(elements.getDocComment(element));
                // JDK 17's doclint asks for neither of these.
                Stream.concat(
                                Stream.of("@since "),
                                element.getRecordComponents().stream()
                                        .map(part -> "@param " + part.getSimpleName() + " "))
                        .filter(tag -> !comment.contains(tag))
                        .forEach(tag -> omissions.add(type + ": no " + tag));
            }
        }
        for (Diagnostic<?> each : found.getDiagnostics()) {
            if (each.getKind() == Diagnostic.Kind.ERROR
                    || OMISSION.matcher(each.getMessage(null)).find()) {
                omissions.add(each.toString());
            }
        }
        assertEquals(List.of(), omissions);
    }

    private static List<Path> sources(List<String> types) {
        List<String> modules = Stream.concat(
                        Stream.of("common/api", "common/testkit"),
                        Catalog.load().sieves().stream()
                                .map(sieve -> sieve.description().family()))
                .distinct()
                .toList();
        return types.stream()
                .map(type -> "/src/main/java/" + type.replace('.', '/') + ".java")
                .flatMap(file -> modules.stream().map(module -> ROOT.resolve(module + file)))
                .filter(Files::exists)
                .toList();
    }

    @Test
    void listingsAndProgramsKeepTheSentencesAndLoseTheTags() {
        String source = """
                /**
                 * Two lines,
                 * which stay two.
                 *
                 * @since 1.0.0
                 */
                class A {
                    /**
                     * {@return half of {@code n}}
                     *
                     * @param n an even number,
                     *     from 0
                     */
                    int half(int n);
                }
                """;
        assertEquals("""
                /**
                 * Two lines,
                 * which stay two.
                 */
                class A {
                    /** Returns half of {@code n}. */
                    int half(int n);
                }
                """, ApiDocs.withoutTags(source));
    }
}
