package dev.keel.e2e.gl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.opengl.GL33C.GL_ELEMENT_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE0;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code gl} asks of the driver, and a game's own calls. The tests share one engine. */
class OpenGlIT {
  private static final String DRAW = "glDrawRangeElements";

  @TempDir private static Path folder;
  @AutoClose private static Bench bench;

  @BeforeAll
  static void start() throws IOException {
    bench = new Bench(folder);
  }

  @Test
  void drawsThatDifferInOneUniformSendOnlyThat() {
    bench.show("alike");

    List<String> calls = bench.calls();

    List<String> between = calls.subList(indexOfDraw(calls, 0) + 1, indexOfDraw(calls, 99) + 1);
    assertThat(
            between.stream()
                .map(call -> call.split(" ", 2)[0])
                .collect(Collectors.groupingBy(name -> name, Collectors.counting())))
        .containsEntry("glUniform1fv", 99L)
        .containsEntry("glDrawRangeElementsBaseVertex", 99L)
        // The stream may go on to its next buffer.
        .allSatisfy(
            (name, count) -> assertThat(name).matches("glUniform1fv|glDraw.*|glBindBuffer"));
    assertThat(between).filteredOn(call -> call.startsWith("glBindBuffer")).hasSizeLessThan(6);
    assertThat(bench.figure("draws")).isEqualTo(100);
    assertThat(bench.figure("triangles")).isEqualTo(200);
    assertThat(bench.figure("dropped")).isGreaterThan(99 * 20);
  }

  @Test
  void aBusyFrameRepeatsNoCallAllocatesNothingAndLeavesNothingOnStandby() {
    bench.show("busy");

    List<String> calls = bench.calls();

    assertThat(calls)
        .filteredOn(call -> call.startsWith(DRAW))
        .hasSize((int) bench.figure("draws"));
    assertThat(bench.figure("draws")).isGreaterThan(60);
    assertThat(redundant(calls)).isEmpty();
    assertThat(redundant(List.of("glEnable 1", "glUseProgram 2", "glEnable 1"))).hasSize(1);
    assertThat(calls).filteredOn("glPushDebugGroup"::equals).hasSize(2);
    assertThat(calls).filteredOn("glPopDebugGroup"::equals).hasSize(2);
    assertThat(bench.answer("lab.labels"))
        .contains(
            "glow samples", "shard vertices", "shard indices", "batch vertices 1", "shift + plain");
    assertThat(bench.answer("lab.error")).isEqualTo("0");

    bench.run("lab.allocated", "c.wait 30");
    assertThat(bench.answer("lab.allocated")).isEqualTo("0");

    // Every object has a label, so none is left.
    bench.run("r.renderer soft");
    String left = bench.answer("lab.labels");
    bench.run("lab.show nothing", "r.renderer gl");
    assertThat(left).isEqualTo("[]");
  }

  @Test
  void aTextureStaysOnItsUnitUntilThatIsTheLeastRecentlyUsed() throws IOException {
    bench.show("turns");

    // For each draw, the unit that a texture was bound to, or -1.
    List<Integer> bound = new ArrayList<>();
    int active = -1;
    int unit = -1;
    for (String call : bench.calls()) {
      if (call.startsWith("glActiveTexture")) {
        active = Integer.parseInt(call.split(" ", -1)[1]) - GL_TEXTURE0;
      } else if (call.startsWith("glBindTexture")) {
        unit = active;
      } else if (call.startsWith(DRAW)) {
        bound.add(unit);
        unit = -1;
      }
    }

    assertThat(bound.subList(0, 32)).isEqualTo(IntStream.range(0, 32).boxed().toList());
    // 0 is found, so 32 displaces 1. Then 0 and 2 are found, 1 displaces 3, and 3 displaces 4.
    assertThat(bound.subList(32, bound.size())).containsExactly(-1, 1, -1, -1, 3, 4);
    BufferedImage image = bench.screenshot();
    assertThat(IntStream.range(32, 38).map(i -> image.getRGB(2 * i, 0) >> 16 & 0xff))
        .containsExactly(0, 32, 0, 2, 1, 3);
  }

  @Test
  void trianglesAndQuadsUnderChangingClipsAreOneDraw() {
    bench.show("mixed");

    assertThat(bench.calls()).filteredOn(call -> call.startsWith(DRAW)).hasSize(1);
  }

  @Test
  void aMeshGoesUpAheadThenOnlyWhereItChangesAndIsDeletedAfterAFrame() throws IOException {
    bench.show("nothing");
    bench.run("lab.do grid");
    assertThat(gridRow()).isEqualTo("grid vertices vertex static 200000 1 200000");

    bench.show("grid");
    bench.assertCells("ff0000");
    bench.run("lab.do recolor");
    bench.assertCells("00ff00");
    assertThat(gridRow()).endsWith(" 2 200080");
    bench.run("lab.do remap");
    bench.assertCells("0000ff");
    assertThat(gridRow()).endsWith(" 3 300080");

    bench.show("nothing");
    long before = bench.figure("VERTEX_BUFFER");
    assertThat(bench.keel().ask("lab.do drop", "r.bufferList"))
        .noneMatch(line -> line.startsWith("grid"))
        .anyMatch(line -> line.matches("vertex buffers +\\d+ +" + (before + 1023) / 1024))
        .anyMatch(line -> line.matches("\\d+ KiB in all; [1-9]\\d* objects to be deleted"));
    bench.run();
    assertThat(bench.figure("VERTEX_BUFFER")).isLessThanOrEqualTo(before - 200_000);
  }

  @Test
  void aMultisampledTargetKeepsItsContentThroughASwapAndASwitch() throws IOException {
    bench.show("nothing");
    bench.run("k.reload render-gl", "lab.do target");
    assertThat(bench.figure("TARGET")).isEqualTo(32 * 16 * 4 * (1 + 4));

    bench.show("painted");
    bench.run("k.reload render-gl", "lab.do paint");
    bench.assertCells("ff0000 000080");
    bench.run("r.renderer soft", "lab.do paint");
    bench.assertCells("ff0000 0000c0");
    bench.run("r.renderer gl", "lab.do paint");
    bench.assertCells("ff0000 0000e0");
  }

  @Test
  void aPassDrawsInItsPlaceWithDepthAndClipAndItsLitterDoesNotShow() throws IOException {
    bench.show("pass");

    String top = "808080 00ff00 ff0000 808080";
    String grey = "808080 808080 808080 808080";
    bench.assertCells(top, grey, top, grey);
    bench.run("k.reload lab", "k.reload render-gl");
    bench.assertCells(top, grey, top, grey);
    assertThat(bench.answer("k.leaks")).isEqualTo("No retired class loader is alive.");
  }

  @Test
  void callsThatThrowSuspendTheirGameAndNotTheRenderer() throws IOException {
    bench.show("throwing");

    for (String fault : List.of("throw", "refuse", "refuseInRun")) {
      assertThat(bench.run("lab.do " + fault))
          .singleElement()
          .asString()
          .startsWith("lab.jar: ")
          .contains("my own fault", "OwnCalls.java");
      assertThat(bench.answer("r.renderer")).startsWith("Renderer: gl");

      bench.run("k.start lab");
      bench.assertCells("00ff00");
    }
  }

  @Test
  void anErrorThatAPassCausesIsToldOnce() {
    assertThat(bench.run("lab.show erring", "c.wait 70"))
        .containsExactly(
            "warning: the OpenGL calls of dev.keel.e2e.gl.lab.Lab/clumsy caused GL_INVALID_ENUM");
    bench.run("lab.show nothing", "c.wait 1", "lab.error");
  }

  @Test
  void whatIsAdoptedIsDrawnThroughEverySwapAndSwitchUntilItIsReleased() throws IOException {
    assertThat(bench.run("lab.do adopt")).isEmpty();
    bench.show("adopted");
    bench.assertCells("800000 0000ff", "00ff00");

    bench.run("k.reload render-gl", "k.reload lab", "lab.do change");
    bench.assertCells("ffff00 00ffff", "00ff00");
    bench.run("r.renderer soft");
    bench.assertCells("ffff00 00ffff", "00ff00");
    bench.run("r.renderer gl");
    assertThat(bench.answer("lab.adopted")).isEqualTo("true true");

    assertThat(bench.answer("lab.do adoptNothing"))
        .endsWith("it is not a texture that you have made");
    assertThat(bench.answer("lab.do adoptTooMuch")).endsWith("3 vertices, so none has the index 3");
    bench.show("nothing");
    assertThat(bench.run("lab.do adoptAgain")).singleElement().asString().contains("been released");
    assertThat(bench.answer("lab.adopted")).isEqualTo("false false");

    // They go with a window, and nothing in the next one is taken for them.
    bench.run("lab.do adopt");
    bench.show("adopted");
    bench.renewWindow();
    bench.assertCells("800000 0000ff", "00ff00");
    bench.show("nothing");
    bench.run("lab.do adopt");
  }

  @Test
  void theWireframeFollowsVertexShadersAndSparesTheTools() throws IOException {
    bench.show("wire");
    bench.run("e.set render.gl.wireframe true");
    BufferedImage lined = bench.screenshot();
    bench.run("e.set render.gl.wireframe false");

    // The middle of each square's diagonal, and a point beside it
    assertThat(IntStream.of(0, 48, 96).map(left -> lined.getRGB(left + 16, 16) & 0xffffff))
        .containsExactly(0x33ff66, 0x33ff66, 0x0000ff);
    assertThat(IntStream.of(0, 48, 96).map(left -> lined.getRGB(left + 22, 10) & 0xffffff))
        .containsOnly(0x0000ff);
    assertThat(bench.screenshot().getRGB(16, 16) & 0xffffff).isEqualTo(0x0000ff);
  }

  @Test
  void theRenderersWorkAmidAGamesCallsLeavesItsPixelStorage() {
    assertThat(bench.run("lab.do storage")).containsExactly("1 7 true");
  }

  @Test
  void aNewTargetInEveryFrameDoesNotFillTheDevice() throws IOException {
    bench.run("lab.show churn", "c.wait 26");
    long bytes = bench.figure("TARGET");
    bench.assertCells("00ff00");
    bench.run("lab.show nothing", "k.reload render-gl");
    assertThat(bytes >> 20).isBetween(8L, 128L);
  }

  private static String gridRow() {
    return bench.run("r.bufferList \"grid vertices\"").get(1).replaceAll(" +", " ");
  }

  private static int indexOfDraw(List<String> calls, int draw) {
    return IntStream.range(0, calls.size())
        .filter(index -> calls.get(index).startsWith(DRAW))
        .toArray()[draw];
  }

  /** Plays the calls on a model of the context, and returns those that leave it as it was. */
  private static List<String> redundant(List<String> calls) {
    Map<String, String> state = new HashMap<>();
    List<String> redundant = new ArrayList<>();
    for (String call : calls) {
      String[] words = call.split(" ", -1);
      String key =
          switch (words[0]) {
            case "glEnable", "glDisable" -> "capability " + words[1];
            case "glBindTexture" -> state.get("glActiveTexture") + " texture";
            case "glBindFramebuffer" -> "framebuffer " + words[1];
            case "glBindBuffer" ->
                words[1].equals(String.valueOf(GL_ELEMENT_ARRAY_BUFFER))
                    ? state.get("glBindVertexArray") + " indices"
                    : "buffer " + words[1];
            default ->
                words[0].startsWith("glUniform")
                    ? state.get("glUseProgram") + " uniform " + words[1]
                    : words[0];
          };
      if (words.length > 1 && call.equals(state.put(key, call))) {
        redundant.add(call);
      }
    }
    return redundant;
  }
}
