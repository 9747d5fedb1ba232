package dev.keel.kernel.keep;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class CaptureTest {
  /** Goes through every path that keeps something per class. */
  private static final String GAME =
      """
      enum Kind { A { }, B } record Pos(int x) {}
      static class Bag extends ArrayList<Pos> {}
      static class Foe implements java.io.Serializable {
        Pos pos; Kind kind = Kind.A; Runnable lost = () -> {}; transient Object cache = new int[1];
      }
      static class Odd extends RuntimeException {}
      @Keep List<Object> all = new ArrayList<>();
      @Keep TreeSet<Pos> sorted = new TreeSet<>(Comparator.comparing(Pos::x));
      @Keep int[] counts = new int[1];
      @Keep StringBuilder log = new StringBuilder();
      void play() {
        for (int i = 0; i < 300; i++) { Foe foe = new Foe(); foe.pos = new Pos(i); all.add(foe); }
        Bag bag = new Bag(); bag.add(new Pos(1));
        all.addAll(List.of(Foe.class, new Foe[1], EnumSet.noneOf(Kind.class), new EnumMap<>(Kind.class),
            Collections.unmodifiableList(bag), Collections.checkedList(bag, Pos.class), new Odd(),
            new RuntimeException(new Odd()), new Random(), Comparator.nullsFirst(sorted.comparator()),
            java.lang.reflect.Proxy.newProxyInstance(getClass().getClassLoader(),
                new Class<?>[] {Runnable.class}, (p, m, a) -> null), getClass().getClassLoader()));
        sorted.add(new Pos(++counts[0]));
        log.append('x');
      }
      Object show() { return List.of(all.size(), sorted, counts[0], log); }
      """;

  @Test
  void aCaptureHoldsNoVersionThatItCameFromOrWentInto() {
    List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
    Version template = Version.ofGame(GAME);
    Capture capture = captureAndRestore(template, loaders);

    for (int i = 0; i < 20 && loaders.stream().anyMatch(loader -> !loader.refersTo(null)); i++) {
      System.gc();
    }

    assertThat(loaders).hasSize(2).allMatch(loader -> loader.refersTo(null));
    assertThat(Swap.into(template, capture).shown()).isEqualTo("[307, [Pos[x=1]], 1, x]");
  }

  private static Capture captureAndRestore(
      Version template, List<WeakReference<ClassLoader>> loaders) {
    Version before = template.reloaded();
    Version after = template.reloaded();
    loaders.add(new WeakReference<>(before));
    loaders.add(new WeakReference<>(after));
    Capture capture = Capture.of(before.playedGame(), Version.BOUNDARY);
    Swap.into(after, capture);
    return capture;
  }

  @Test
  void neitherTheOldGameNorAFailedNewOneChangesACapture() {
    Version version = Version.ofGame(GAME);
    Object old = version.playedGame();
    Capture capture = Capture.of(old, Version.BOUNDARY);
    Swap failed = Swap.into(version.reloaded(), capture);
    String shown = failed.shown();

    Version.call(old, "play");
    Version.call(failed.game(), "play");
    Swap rolledBack = Swap.into(version, capture);

    assertThat(failed.shown()).isNotEqualTo(shown);
    assertThat(rolledBack.shown()).isEqualTo(shown);
    assertThat(rolledBack.warnings()).isEqualTo(failed.warnings());
  }

  @Test
  void itNamesItsFieldsAndCountsItsObjects() {
    Object game =
        Version.ofGame(
                """
                static class Scores { @Keep static int best; }
                @Keep int score = Scores.best; int other; @Keep Object[] things = {"a", new int[1], new ArrayList<>()};
                """)
            .newGame();
    Capture capture = Capture.of(game, Version.BOUNDARY);

    assertThat(capture.fields()).containsExactly("score", "things", "Scores.best");
    assertThat(capture.objectCount()).isEqualTo(3);
  }

  @Test
  void theRehearsalCarriesAllItsState() {
    assertThat(Rehearsal.run()).isEmpty();
  }

  @Test
  void preparingRunsNoneOfThePluginsCode() throws ClassNotFoundException {
    Version version =
        Version.ofGame(
            """
            static { System.setProperty("keep.prepared", "initialised"); }
            @Keep static int count;
            """);

    Capture.prepare(version.loadClass("demo.Game"), Version.BOUNDARY);
    assertThat(System.getProperty("keep.prepared")).isNull();

    version.newGame();
    assertThat(System.clearProperty("keep.prepared")).isEqualTo("initialised");
  }
}
