package org.sieveatlas.site.stepper;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScriptBundleTest {
    @TempDir
    Path folder;

    private String bundle(String start) throws IOException {
        Files.writeString(folder.resolve("a.js"), "export function one() {}\nexport const TWO = 2;\nclass Own {}\n");
        Files.writeString(folder.resolve("start.js"), start);
        return ScriptBundle.of(folder, "start.js");
    }

    private String fault(String start) {
        return assertThrows(IllegalArgumentException.class, () -> bundle(start)).getMessage();
    }

    @Test
    void putsEachModuleInItsOwnScopeAfterThoseItImports() throws IOException {
        assertEquals("""
                "use strict";
                var SieveModules = {};
                SieveModules["a.js"] = (() => {
                function one() {}
                const TWO = 2;
                class Own {}
                return { one, TWO };
                })();
                SieveModules["start.js"] = (() => {
                const { one } = SieveModules["a.js"];
                one();
                return {  };
                })();
                """, bundle("import { one } from \"./a.js\";\none();\n"));
    }

    @Test
    void failsOnAnImportThatIsWrong() {
        assertEquals("the script start.js imports b.js, which does not exist", fault("import { x } from \"./b.js\";"));
        assertEquals(
                "the script start.js imports Own, which a.js does not export",
                fault("import { Own } from \"./a.js\";"));
        assertEquals("the script start.js is part of a cycle of imports", fault("import { x } from \"./start.js\";"));
        assertTrue(fault("import * as a from \"./a.js\";").contains("import * as a"));
    }
}
