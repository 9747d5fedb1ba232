package dev.keel.e2e.states;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.Display;
import dev.keel.e2e.Keel;
import dev.keel.fixtures.JarBuilder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real keys and a real window manager. */
class StateEventsIT {
  private static final JarBuilder GAME =
      Games.of(
          """
          static void tell(State state, Event event) {
            if (event instanceof InputEvent.KeyDown down && !down.repeat()) say(state.label() + " down " + down.key());
            if (event instanceof InputEvent.KeyUp up) say(state.label() + " up " + up.key());
            if (event instanceof WindowEvent) say(state.label() + " " + event);
          }
          static class First extends State {
            @Keep boolean playing;
            public void wire(PluginContext c) {
              c.publish(InputListener.class, event -> isPress(event, Key.F7), 100);
            }
            public boolean on(Event event) {
              tell(this, event);
              playing |= isPress(event, Key.ENTER);
              if (isPress(event, Key.P) || (playing && event == WindowEvent.FOCUS_LOST)) push(new Pause());
              return true;
            }
          }
          static class Pause extends State {
            public boolean on(Event event) {
              tell(this, event);
              if (isPress(event, Key.P)) pop();
              return true;
            }
          }
          """,
          "");

  @TempDir Path folder;

  @Test
  void keysFocusAndMinimisingArriveAndNoKeySticks() throws IOException {
    GAME.writeTo(folder.resolve("plugins/game.jar"));
    try (Display display = new Display(800, 600)) {
      ProcessBuilder openbox =
          new ProcessBuilder("openbox", "--sm-disable", "--startup", "echo ready");
      openbox.environment().put("DISPLAY", display.name());
      Process manager = openbox.redirectError(ProcessBuilder.Redirect.DISCARD).start();
      try {
        assertThat(manager.inputReader(UTF_8).lines().anyMatch("ready"::equals)).isTrue();
        play(display);
      } finally {
        manager.destroy();
        manager.onExit().join();
      }
    }
  }

  private void play(Display display) {
    try (Keel keel =
        Keel.run(folder).on(display).with("-Dwindow.width=320", "-Dwindow.height=180").start()) {
      String window = display.window(keel);
      display.xdotool("windowactivate", "--sync", window);
      stack(keel);
      display.xdotool("key", "Return");
      keel.await("^> First up ENTER");
      int before = said(keel).size();

      display.xdotool("key", "F7", "keydown", "w", "key", "p");
      awaitStack(keel, "First > Pause");
      keel.ask("k.reload states", "k.reload game");
      display.xdotool("keyup", "w", "key", "p", "keydown", "d");
      keel.await("^> First down D");
      keel.ask("k.stop game");
      display.xdotool("keyup", "d");
      keel.send("c.wait 5\nk.start game");
      keel.await("^> First up D");
      assertThat(said(keel).subList(before, said(keel).size()))
          .containsExactly(
              "First down W",
              "First down P",
              "First up P",
              "First up W",
              "Pause down P",
              "First down D",
              "First up D");

      display.xdotool("windowminimize", window);
      keel.await("^> Pause MINIMIZED");
      assertThat(stack(keel)).isEqualTo("First > Pause");
      display.xdotool("windowactivate", window);
      keel.await("^> Pause FOCUS_GAINED");
      display.xdotool("key", "p");
      keel.await("^> First FOCUS_GAINED");
      assertThat(said(keel))
          .containsSubsequence("First FOCUS_LOST", "Pause MINIMIZED", "Pause RESTORED");
      assertThat(stack(keel)).isEqualTo("First");
      assertThat(keel.errors()).isEmpty();
    }
  }

  /** What {@code g.states} shows for the game. */
  private static String stack(Keel keel) {
    keel.send("g.states");
    return keel.await("^demo.Game: (.*)").group(1);
  }

  private static void awaitStack(Keel keel, String regex) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(60);
    while (!stack(keel).matches(regex)) {
      assertThat(deadline - System.nanoTime()).as("waiting for %s; %s", regex, keel).isPositive();
    }
  }

  /** All that the game has said so far. */
  private static List<String> said(Keel keel) {
    keel.ask();
    return Games.said(keel.output());
  }
}
