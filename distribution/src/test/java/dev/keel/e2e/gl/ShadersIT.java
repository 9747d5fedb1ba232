package dev.keel.e2e.gl;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A game's own GLSL. The tests share one engine. */
class ShadersIT {
  private static final String HEAD = "#include <keel/fragment.glsl>\n";
  private static final String KEPT = "; the last good program stays";

  /** What the lab's rectangle looks like without a shader. */
  private static final String UNSHADED = "102030";

  @TempDir private static Path folder;
  @AutoClose private static Bench bench;

  @BeforeAll
  static void start() throws IOException {
    bench = new Bench(folder);
  }

  @Test
  void eachDrawHasItsOwnValuesAndWhatIsNotSetHasItsDefault() throws IOException {
    bench.show("uniforms");

    bench.assertCells(
        "ffffff 123456 0a1400 000000 ff00ff ff6699 0000ff 666666",
        "333333 00ff00 000000 ffffff 000000 006699 ffffff 000000");
    assertThat(bench.run("r.programList types"))
        .map(line -> line.strip().replaceAll(" +", " "))
        .contains("float grey = 0.2", "vec3 rgb = 0.0, 1.0, 0.0", "bool lit = true", "1 program")
        .contains("sampler2D map = white", "vec2[3] points = 0.0, 0.0, 0.0, 0.0, ...");
  }

  @Test
  void aWrongNameOrTypeIsToldOnceAndIgnored() throws IOException {
    assertThat(bench.run("lab.show mistakes", "c.wait 10"))
        .map(line -> line.replace("warning: mistakes: the uniform ", ""))
        .containsExactly(
            "\"gray\" is not declared; did you mean grey?",
            "\"grey\" is a float, but is given a vec2",
            "\"which\" is an int, but is given a float",
            "\"map\" is a sampler2D, but is given an int",
            "\"points\" is a vec2[3], but is given 3 floats",
            "\"points[1]\" is an element; set the whole of points from an array",
            "\"lamp\" is a struct; set each member by its full name",
            "\"lamp.pwer\" is not declared; did you mean lamp.power?",
            "\"keelTime\" is set by the renderer, so a material cannot set it");
    bench.assertCells("333333");
  }

  @Test
  void anIncludeReloadsAndItsLastGoodVersionOutlastsEverySwap() throws IOException {
    bench.save(
        "fx/live.frag",
        "\uFEFF// Größe\r\n#version 330\r\n#include \"../lib/a.glsl\"\r\n"
            + HEAD
            + "void main() { fragment = vec4(shade(), 1.0); }");
    bench.save("lib/a.glsl", "/* two\nlines */\n#include \"b.glsl\"\n");
    bench.save("lib/b.glsl", library("vec3(1, 0, 0)"));
    assertThat(bench.showFile("fx/live.frag")).isEmpty();
    bench.assertCells("ff0000");

    edit("lib/b.glsl", library("vec3(0, 1, 0)"));
    bench.assertCells("00ff00");
    assertThat(bench.run("r.programList live")).last().isEqualTo("1 program");

    bench.save("lib/b.glsl", library("nonsense"));
    bench.keel().await("^warning: assets://lib/b.glsl:3: `nonsense' undeclared.*" + KEPT + "$");
    assertThat(bench.run("c.wait 10")).noneMatch(line -> line.contains("nonsense"));
    bench.assertCells("00ff00");
    assertThat(bench.run("r.shaderList live").get(1))
        .matches(
            "assets://fx/live.frag +fragment +\\d+ +last good +assets://lib/a.glsl, .*b.glsl:3: .*");

    for (String bundle : List.of("render-gl", "lab", "assets")) {
      bench.run("k.reload " + bundle);
      bench.assertCells("00ff00");
    }
    bench.run("r.renderer soft");
    bench.assertCells(UNSHADED);
    bench.run("k.reload render-gl", "r.renderer gl");
    bench.assertCells("00ff00");

    bench.save("lib/b.glsl", "#include \"a.glsl\"");
    bench.keel().await("assets://lib/b.glsl:1: the includes form a cycle.*last good version stays");
    bench.assertCells("00ff00");

    edit("lib/b.glsl", library("vec3(0, 0, 1)"));
    bench.assertCells("0000ff");
    assertThat(bench.run("r.shaderList live").get(1)).contains(" compiled ");
    assertThat(bench.answer("k.leaks")).isEqualTo("No retired class loader is alive.");
  }

  @Test
  void aVersionThatOnlySoftHasSeenStandsInForABrokenOne() throws IOException {
    bench.run("r.renderer soft");
    bench.save("late.frag", HEAD + "void main() { fragment = vec4(1, 0, 1, 1); }");
    bench.showFile("late.frag");
    edit("late.frag", HEAD + "void main() { fragment = ; }");

    assertThat(bench.run("r.renderer gl"))
        .anyMatch(line -> line.matches("warning: assets://late.frag:2: syntax error.*" + KEPT));
    bench.assertCells("ff00ff");
  }

  @Test
  void aStringKeepsTheLastGoodProgramOfItsName() throws IOException {
    assertThat(
            bench.run(
                "lab.show \"string uniform samplerCube c; void main() { fragment = texture(c, tint.xyz); }\""))
        .containsExactly(
            "warning: inline: the uniform \"c\" is not made of floats, ints or bools, and is no"
                + " sampler2D; the default shading is used");
    bench.assertCells(UNSHADED);

    bench.show("string void main() { fragment = tint.bgra; }");
    assertThat(bench.run("lab.show \"string void other() {}\""))
        .containsExactly(
            "warning: sprite.vert and inline do not link: fragment shader lacks `main'" + KEPT);
    bench.assertCells("302010");
  }

  @Test
  void aMissingFileIsDrawnWithTheDefaultShadingUntilItComes() throws IOException {
    bench.showFile("absent.frag");
    assertThat(bench.keel().output())
        .anyMatch(line -> line.startsWith("assets://absent.frag: no such"));
    bench.assertCells(UNSHADED);

    edit(
        "absent.frag",
        "#version 300 es\nprecision mediump float; out vec4 c; void main() { c = vec4(1); }");
    bench.assertCells("ffffff");
  }

  @Test
  void aMaterialIsKeptWithItsValuesAndTextures() throws IOException {
    BufferedImage white = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
    white.setRGB(0, 0, 0xffffff);
    ImageIO.write(white, "png", bench.asset("white.png").toFile());
    bench.save(
        "kept.frag",
        HEAD
            + "uniform vec4 color; uniform sampler2D map; void main() { fragment = color * texture(map, uv); }");
    bench.run("lab.do keep");
    bench.showFile("kept.frag");
    bench.awaitLoaded("white.png");
    bench.show("kept");
    bench.assertCells("336699");

    bench.run("k.reload lab", "k.reload render-gl");
    bench.assertCells("336699");
  }

  @Test
  void aVertexShaderMovesWhatLiesOutsideAndIsClipped() throws IOException {
    bench.show("vertex");

    bench.assertCells("ff0000 000000", "00ff00 00ff00", "00ff00 000000");
  }

  @Test
  void keelPixelCountsFromTheTopInTheWindowAndInATarget() throws IOException {
    bench.show("places");

    String black = "000000 000000";
    bench.assertCells("ff0000 ffff00", black, black, black, black, "00ff00 000000");
  }

  @Test
  void preparingCompilesAheadAndReturnsTheProblem() {
    assertThat(bench.answer("lab.prepare \"void main() { fragment = tint; }\"")).isEqualTo("null");
    assertThat(bench.run("r.programList ahead")).last().isEqualTo("1 program");

    assertThat(bench.run("lab.prepare \"void main() { x; }\""))
        .last()
        .isEqualTo("ahead:2: `x' undeclared");
  }

  @Test
  void preparingWaitsForAFileAndReturnsWhyItDoesNotLoad() throws IOException {
    bench.save("soon.frag", HEAD + "void main() { fragment = tint; }");
    assertThat(bench.answer("lab.prepare soon.frag")).isEqualTo("null");
    bench.awaitLoaded("soon.frag");
    assertThat(bench.run("r.programList soon")).last().isEqualTo("1 program");

    bench.save("torn.frag", "\n#include \"gone.glsl\"");
    bench.run("lab.prepare torn.frag");
    bench.awaitLoaded("torn.frag");
    assertThat(bench.answer("lab.prepare torn.frag")).contains("torn.frag:2: cannot include");
  }

  private static void edit(String path, String text) throws IOException {
    bench.save(path, text);
    bench.keel().await("^Reloaded ");
    bench.run();
  }

  private static String library(String color) {
    return "\uFEFFvec3 shade() {\r\n\r\n  return " + color + ";\r\n}";
  }
}
