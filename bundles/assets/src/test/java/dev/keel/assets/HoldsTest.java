package dev.keel.assets;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.Owner;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class HoldsTest {
  private static final class Game implements Owner {
    boolean removed;
    boolean starting;
    long starts;

    void start(Runnable code) {
      starts++;
      starting = true;
      code.run();
      starting = false;
    }

    @Override
    public String name() {
      return "game";
    }

    @Override
    public boolean isRemoved() {
      return removed;
    }

    @Override
    public long starts() {
      return starts;
    }

    @Override
    public boolean isStarting() {
      return starting;
    }
  }

  @Test
  void aStartThatAsksAgainAddsNothing() {
    Holds holds = new Holds();
    Game game = new Game();
    for (int swap = 0; swap < 3; swap++) {
      game.start(
          () -> {
            holds.add(game);
            holds.add(game);
          });
    }
    holds.add(game);

    assertThat(holds.describe()).containsExactly("game x3");
  }

  @Test
  void aStartThatLoadsAndThenReleasesWhatItKeptStillHoldsIt() {
    Holds holds = new Holds();
    Game game = new Game();
    game.start(() -> holds.add(game));
    for (int swap = 0; swap < 3; swap++) {
      game.start(
          () -> {
            holds.add(game);
            assertThat(holds.release(game)).isTrue();
          });
      assertThat(holds.describe()).containsExactly("game");
    }
  }

  @Test
  void aRemovedOwnerHoldsNothing() {
    Holds holds = new Holds();
    Game game = new Game();
    Game mod = new Game();
    holds.add(game);
    holds.add(mod);
    mod.removed = true;
    holds.dropRemoved();

    assertThat(holds.release(mod)).isFalse();
    assertThat(holds.release(game)).isTrue();
    assertThat(holds.isEmpty()).isTrue();
  }

  /** Each start takes some references, and the previous start's are forgotten by the game. */
  @Property(tries = 500, seed = "1")
  void aReferenceThatTheGameStillHasCanAlwaysBeReleased(@ForAll long seed) {
    Random random = new Random(seed);
    Holds holds = new Holds();
    Game game = new Game();
    int ofStart = 0;
    int others = 0;
    for (int step = 0; step < 40; step++) {
      int choice = random.nextInt(4);
      if (choice == 0) {
        int asks = random.nextInt(3);
        int givesBack = random.nextInt(asks + 1);
        game.start(
            () -> {
              IntStream.range(0, asks).forEach(i -> holds.add(game));
              IntStream.range(0, givesBack).forEach(i -> assertThat(holds.release(game)).isTrue());
            });
        ofStart = asks - givesBack;
      } else if (choice == 1) {
        holds.add(game);
        others++;
      } else if (choice == 2 ? others > 0 : ofStart > 0) {
        assertThat(holds.release(game)).isTrue();
        others -= choice == 2 ? 1 : 0;
        ofStart -= choice == 3 ? 1 : 0;
      }
      assertThat(holds.includes(game) || ofStart + others == 0).isTrue();
    }
  }
}
