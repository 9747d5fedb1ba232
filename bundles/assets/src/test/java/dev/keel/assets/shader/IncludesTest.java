package dev.keel.assets.shader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class IncludesTest implements Includes.Source {
  private final Map<String, String> files = new HashMap<>();

  @Override
  public String resolve(String base, String path) {
    return Path.of(base).resolveSibling(path).normalize().toString().replace('\\', '/');
  }

  @Override
  public String read(String uri) throws IOException {
    if (!files.containsKey(uri)) {
      throw new FileNotFoundException(uri + ": no such file");
    }
    return files.get(uri);
  }

  @Test
  void aFileIsIncludedOnceAndEveryLineIsMarked() throws IOException {
    files.put("lib/a.glsl", "#pragma once\n#include \"b.glsl\"\nA");
    files.put("lib/b.glsl", "B");

    assertThat(expand("#include <lib/a.glsl>\n#include \"lib\\b.glsl\"\n#include <keel/x>\nM"))
        .isEqualTo(
            """
            #line 1 "m.frag"
            #ifndef KEEL_INCLUDED_0
            #define KEEL_INCLUDED_0
            #line 1 "lib/a.glsl"

            #ifndef KEEL_INCLUDED_1
            #define KEEL_INCLUDED_1
            #line 1 "lib/b.glsl"
            B
            #endif
            #line 3 "lib/a.glsl"
            A
            #endif
            #line 2 "m.frag"
            #line 3 "m.frag"
            #include <keel/x>
            M
            """);
  }

  @Test
  void eachBranchGetsTheFileAndAMissingOneFailsOnlyItsBranch() throws IOException {
    files.put("a", "BODY");

    String text = expand("#if X\n#include \"a\"\n#else\n#include \"a\"\n#include \"b\"\n#endif");

    assertThat(text.lines().filter("BODY"::equals)).hasSize(2);
    assertThat(text).contains("#line 5 \"m.frag\"\n#error cannot include b: no such file\n");
  }

  @Test
  void anIncludeInACommentIsNone() throws IOException {
    assertThat(expand("// #include \"a\"\n/*\n#include \"b\"\n*/")).doesNotContain("include");
  }

  @Test
  void aFaultNamesTheLineThatIncludes() {
    files.put("a", "\n#include \"b\"");
    assertThatThrownBy(() -> expand("#include \"a\""))
        .hasMessage("a:2: cannot include b: no such file");

    files.put("b", "\n\n#include \"./a\"");
    assertThatThrownBy(() -> expand("#include \"a\""))
        .hasMessage("b:3: the includes form a cycle: a > b > a");
    assertThatThrownBy(() -> expand("\n#include a"))
        .hasMessageStartingWith("m.frag:2: #include needs");
  }

  @Test
  void includesWithoutEndAreRefused() {
    for (int depth = 0; depth < 100; depth++) {
      String next = "#include \"f" + (depth + 1) + "\"\n";
      files.put("f" + depth, "#if A\n" + next + "#else\n" + next + "#endif");
    }
    assertThatThrownBy(() -> expand("#include \"f0\"")).hasMessageEndingWith("more than 64 deep");

    assertThatThrownBy(() -> expand("#if A\n".repeat(9999))).hasMessageStartingWith("m.frag:256: ");

    files.put("f40", "");
    assertThatThrownBy(() -> expand("#include \"f0\"")).hasMessageEndingWith("limit of 4 MiB");
  }

  private String expand(String text) throws IOException {
    return Includes.expand("m.frag", text, this);
  }
}
