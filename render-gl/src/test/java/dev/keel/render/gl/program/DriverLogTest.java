package dev.keel.render.gl.program;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.shader.Shader;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * These logs follow the formats that public bug reports show for each driver. Only Mesa's driver is
 * met for real, in ShadersIT.
 */
class DriverLogTest {
  /** Line 3 of what the driver gets is line 7 of the include. */
  private final Listing fragment =
      new Listing(new Shader("a.frag", "one\n#line 7 \"lib.glsl\"\ntwo\nthree"));

  private final Listing vertex = new Listing(new Shader("a.vert", "one\ntwo"));

  @Test
  void mesa() {
    assertThat(
            digest(
                """
                0:2(9): warning: `q' used uninitialized
                0:3(10): error: `x' undeclared
                0:4(1): preprocessor error: #error no
                """))
        .isEqualTo("lib.glsl:7: `x' undeclared; lib.glsl:8: #error no");
  }

  @Test
  void nvidia() {
    assertThat(
            digest(
                """
                0(2) : warning C7050: "q" might be used before being initialized\r
                0(3) : error C1503: undefined variable "x"\r
                """))
        .isEqualTo("lib.glsl:7: undefined variable \"x\"");
  }

  @Test
  void amd() {
    assertThat(
            digest(
                """
                Fragment shader failed to compile with the following errors:
                ERROR: 0:3: error(#143) Undeclared identifier: x
                ERROR: error(#273) 1 compilation errors.  No code generated
                """))
        .isEqualTo("lib.glsl:7: Undeclared identifier: x");
    String log =
        """
        Vertex shader(s) failed to link, fragment shader(s) failed to link.
        Vertex link error: INVALID_OPERATION.
        ERROR: error(#97) No program main found
        fragment link error: INVALID_OPERATION.
        ERROR: error(#97) No program main found
        """;
    assertThat(DriverLog.ofLinking(log, vertex, fragment))
        .isEqualTo("a.vert and a.frag do not link: No program main found");
  }

  @Test
  void totalsAreLeftOut() {
    assertThat(
            digest(
                """
                ERROR: 0:3: 'x' : undeclared identifier
                ERROR: 0:3: '' : compilation terminated
                ERROR: 2 compilation errors.  No code generated.
                """))
        .isEqualTo("lib.glsl:7: 'x' : undeclared identifier");
  }

  @Test
  void intel() {
    assertThat(digest("WARNING: 0:2: '' : a remark\nERROR: 0:3: 'x' : undeclared identifier \n\0"))
        .isEqualTo("lib.glsl:7: 'x' : undeclared identifier");
  }

  @Test
  void apple() {
    assertThat(digest("ERROR: 0:3: Use of undeclared identifier 'x'\n"))
        .isEqualTo("lib.glsl:7: Use of undeclared identifier 'x'");
  }

  @Test
  void aLogInNoKnownFormatIsShownAsItIs() {
    assertThat(digest("Out of\tregisters\n"))
        .isEqualTo("a.frag does not compile: Out of registers");
    assertThat(digest("")).isEqualTo("a.frag does not compile: the driver gives no reason");
  }

  @Test
  void manyErrorsAreCutShortAndOnePastTheEndIsOnTheLastLine() {
    String log =
        IntStream.range(0, 9)
            .mapToObj(i -> "0:99(1): error: e" + i)
            .collect(Collectors.joining("\n"));

    assertThat(digest(log))
        .isEqualTo("lib.glsl:8: e0; lib.glsl:8: e1; lib.glsl:8: e2 (and 6 more)");
  }

  @Test
  void linkingNamesBothShadersOrTheOneAtFault() {
    assertThat(DriverLog.ofLinking("error: fragment shader lacks `main'\n", vertex, fragment))
        .isEqualTo("a.vert and a.frag do not link: fragment shader lacks `main'");
    assertThat(
            DriverLog.ofLinking(
                "Vertex info\n-----------\n0(3) : error C1503: undefined variable \"x\"\n",
                vertex,
                fragment))
        .isEqualTo("a.vert:2: undefined variable \"x\"");
    assertThat(
            DriverLog.ofLinking(
                "Vertex info\n-----------\n(0) : error C5145: must write to gl_Position\n",
                vertex,
                fragment))
        .isEqualTo("a.vert and a.frag do not link: must write to gl_Position");
  }

  private String digest(String log) {
    return DriverLog.ofCompiling(log, fragment);
  }
}
