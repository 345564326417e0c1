package org.sieveatlas.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sieveatlas.api.Catalog;
import org.sieveatlas.api.Sieve;

class ModulesTest {
    @Test
    void eachFamilyProvidesItsSievesAndExportsOnlyTheirPackage() throws URISyntaxException {
        for (Sieve sieve : Catalog.load().sieves()) {
            Class<?> type = sieve.getClass();
            Path classes = Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
            ModuleDescriptor module =
                    ModuleFinder.of(classes).findAll().iterator().next().descriptor();
            String file = sieve.description().family() + "/src/main/java/module-info.java";
            assertTrue(
                    module.provides().stream()
                            .anyMatch(service -> service.providers().contains(type.getName())),
                    "a modular program cannot find " + type.getName() + ": add it to the provides clause of " + file);
            assertEquals(
                    List.of(type.getPackageName()),
                    module.exports().stream()
                            .map(ModuleDescriptor.Exports::source)
                            .toList(),
                    "the packages that " + file + " exports");
        }
    }
}
