package dev.keel.kernel.keep;

import dev.keel.api.Keep;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A made-up game that is swapped a few times, so that the JVM loads and compiles this package. */
final class Rehearsal {
  private static final int SWAPS = 12;
  private static final int ACTORS = 400;

  private enum Role {
    HERO,
    FOE
  }

  private record Cell(int x, int y) {}

  @SuppressWarnings("unused") // The walker reads them.
  private static final class Actor {
    final Rehearsal stage;
    final float[] position = new float[2];
    final List<Cell> path = new ArrayList<>();
    final transient List<String> lines = new ArrayList<>();
    Role role = Role.FOE;
    float speed;
    int health;
    @Nullable Actor target;

    Actor(Rehearsal stage) {
      this.stage = stage;
    }
  }

  /** Has nothing to export, and lets the kernel's own classes be copied. */
  private static final class Empty implements Boundary {
    @Override
    public boolean isPermanent(Class<?> type) {
      return false;
    }

    @Override
    public @Nullable Object export(Object value) {
      return null;
    }

    @Override
    public @Nullable Object resolve(Object token) {
      return null;
    }
  }

  @Keep private final List<Actor> actors = new ArrayList<>();
  @Keep private final Map<Cell, Actor> board = new HashMap<>();

  @Keep
  @SuppressWarnings("unused")
  private final Object[] props = {
    new Random(0),
    Collections.unmodifiableMap(board),
    new LinkedHashMap<>(),
    new TreeSet<>(),
    EnumSet.of(Role.HERO)
  };

  private Rehearsal() {}

  /** Returns the warnings, of which there should be none. */
  static List<String> run() {
    Rehearsal game = new Rehearsal();
    for (int i = 0; i < ACTORS; i++) {
      Actor actor = new Actor(game);
      actor.path.add(new Cell(i, -i));
      actor.target = i % 2 == 0 ? null : game.actors.get(i / 2);
      game.actors.add(actor);
      game.board.put(new Cell(i, i), actor);
    }
    Boundary boundary = new Empty();
    List<String> warnings = new ArrayList<>();
    for (int i = 0; i < SWAPS; i++) {
      warnings.addAll(Capture.of(game, boundary).restoreInto(new Rehearsal(), boundary));
    }
    return warnings;
  }
}
