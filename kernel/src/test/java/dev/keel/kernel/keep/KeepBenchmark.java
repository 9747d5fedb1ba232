package dev.keel.kernel.keep;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

/** Prints what capture and restore add to a swap's frame. Every swap has newly loaded classes. */
class KeepBenchmark {
  private static final String GAME =
      """
      enum Kind { GRUNT, DIVER, BOSS }
      record Cell(int x, int y) {}
      static class Body { final org.joml.Vector2f position = new org.joml.Vector2f(); float vx, vy; }
      static class Enemy extends Body {
        final Kind kind; int hp = 3; float cooldown; Enemy leader; %s
        Enemy(Kind kind) { this.kind = kind; }
      }
      static class Bullet extends Body { Enemy owner; float life; }
      static class Particle { float x, y, vx, vy, life; int colour; }
      static class Player extends Body { int lives; String name = "Ada"; }
      @Keep Player player = new Player();
      @Keep List<Enemy> enemies = new ArrayList<>();
      @Keep List<Bullet> bullets = new ArrayList<>();
      @Keep ArrayDeque<Particle> particles = new ArrayDeque<>();
      @Keep Map<Cell, Enemy> grid = new HashMap<>();
      @Keep Map<String, Integer> scores = new TreeMap<>(Map.of("Ada", 1));
      @Keep Random random = new Random(1);
      @Keep int[] tiles = new int[256 * 256];
      void play() {
        for (int i = 0; i < 300; i++) {
          Enemy enemy = new Enemy(Kind.values()[i %% 3]);
          enemy.leader = i == 0 ? enemy : enemies.get(i / 10);
          enemies.add(enemy);
          grid.put(new Cell(i %% 20, i / 20), enemy);
        }
        for (int i = 0; i < 500; i++) { Bullet b = new Bullet(); b.owner = enemies.get(i / 2); bullets.add(b); }
        for (int i = 0; i < 1500; i++) { Particle p = new Particle(); p.x = i; particles.add(p); }
      }
      """;

  private static final String CHAIN =
      """
      static class Link { int n; Link next; }
      @Keep Link head;
      void play() {
        for (int n = 0; n < 1_000_000; n++) { Link l = new Link(); l.n = n; l.next = head; head = l; }
      }
      """;

  /** Runs only when named. With {@code -Dcold=true} it leaves out {@link Capture#warmUp}. */
  @Test
  void measureSwaps() throws ClassNotFoundException {
    Version plain = Version.ofGame(GAME.formatted(""));
    Version extended = Version.ofGame(GAME.formatted("List<String> effects = new ArrayList<>();"));
    Version chain = Version.ofGame(CHAIN);
    if (!Boolean.getBoolean("cold")) {
      Capture.warmUp();
    }
    measure("game", 21, plain, plain);
    measure("game with a nested field added", 21, plain, extended);
    measure("chain", 5, chain, chain);
  }

  /** In a game, swaps are seconds apart, and the JIT is not still busy with the previous one. */
  private static void awaitIdleCompiler() {
    CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    long before;
    do {
      before = compiler.getTotalCompilationTime();
      LockSupport.parkNanos(100_000_000);
    } while (compiler.getTotalCompilationTime() != before);
  }

  private static void measure(String name, int swaps, Version even, Version odd)
      throws ClassNotFoundException {
    Object game = even.reloaded().playedGame();
    Capture.prepare(game.getClass(), Version.BOUNDARY);
    List<Double> millis = new ArrayList<>();
    int objects = 0;
    for (int swap = 1; swap < swaps * (even == odd ? 1 : 2) + 1; swap++) {
      Version next = (swap % 2 == 0 ? even : odd).reloaded();
      Capture.prepare(next.loadClass("demo.Game"), Version.BOUNDARY);
      Object fresh = next.newGame();
      awaitIdleCompiler();
      long start = System.nanoTime();
      Capture capture = Capture.of(game, Version.BOUNDARY);
      List<String> warnings = capture.restoreInto(fresh, Version.BOUNDARY);
      if (even == odd || swap % 2 == 1) {
        millis.add((System.nanoTime() - start) / 1e6);
      }
      assertThat(warnings).isEmpty();
      objects = capture.objectCount();
      game = fresh;
    }
    double first = millis.get(0);
    Collections.sort(millis);
    System.out.printf(
        Locale.ROOT,
        "%s, %d objects: first %.1f ms, median %.1f ms%n",
        name,
        objects,
        first,
        millis.get(millis.size() / 2));
  }
}
