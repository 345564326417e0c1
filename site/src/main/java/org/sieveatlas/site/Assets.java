package org.sieveatlas.site;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Copies the files that are served as they are: ours, the manual's pictures, the licences, KaTeX and lunr. */
final class Assets {
    private Assets() {}

    static void copy(Site site) throws IOException {
        Path assets = site.output().resolve("assets");
        copyFolder(site.root().resolve("site/src/assets"), assets);
        copyFolder(site.root().resolve("docs/images"), site.output().resolve("manual/images"));
        for (String name : List.of("LICENSE", "licences/site.txt", "licences/Apache-2.0.txt")) {
            save(Files.newInputStream(site.root().resolve(name)), site.output().resolve(name));
        }
        copyWebJar("katex", "(?:dist/)?(LICENSE|katex\\.min\\.(?:js|css)|fonts/.*\\.woff2)", assets);
        copyWebJar("lunr", "(LICENSE|lunr\\.min\\.js)", assets);
    }

    private static void copyFolder(Path from, Path to) throws IOException {
        for (Path file : Folders.below(from, "")) {
            if (Files.isRegularFile(file)) {
                save(Files.newInputStream(file), to.resolve(from.relativize(file)));
            }
        }
    }

    /** Copies the files that match {@code wanted}, whose first group is the name to give them. */
    private static void copyWebJar(String name, String wanted, Path assets) throws IOException {
        URL marker = Assets.class.getResource("/META-INF/maven/org.webjars.npm/" + name + "/pom.properties");
        JarURLConnection connection = (JarURLConnection) marker.openConnection();
        connection.setUseCaches(false);
        Pattern pattern = Pattern.compile("META-INF/resources/webjars/[^/]+/[^/]+/" + wanted);
        try (JarFile jar = connection.getJarFile()) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                Matcher matcher = pattern.matcher(entry.getName());
                if (matcher.matches()) {
                    save(jar.getInputStream(entry), assets.resolve(name).resolve(matcher.group(1)));
                }
            }
        }
    }

    private static void save(InputStream content, Path file) throws IOException {
        try (content) {
            Files.createDirectories(file.getParent());
            Files.copy(content, file, StandardCopyOption.REPLACE_EXISTING);
        }
    }
}
