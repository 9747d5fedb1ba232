package dev.keel.kernel.keep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keel.api.state.Restored;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A state either fails to save, or loads whole. */
class LargeSavesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          HashMap           | new Pos(i / 316, i % 316)
          HashMap           | new Xor(i / 316, i % 316)
          HashMap           | new org.joml.Vector2f(i / 316, i % 316)
          HashMap           | new org.joml.Vector3f(i / 2116, i / 46 % 46, i % 46)
          ConcurrentHashMap | new org.joml.Vector3i(i / 2116, i / 46 % 46, i % 46)
          Hashtable         | new Pos(i / 316, i % 316)
          WeakHashMap       | "unit" + i
          """)
  void aGridOfOneHundredThousandKeysLoads(String map, String key) {
    Save.reload(
            """
            record Pos(int x, int y) {}
            record Xor(int x, int y) { public int hashCode() { return x ^ y; } }
            @Keep Map<Object, Integer> grid = new MAP<>(); @Keep List<Object> keys = new ArrayList<>();
            void play() { for (int i = 0; i < 100_000; i++) { keys.add(KEY); grid.put(keys.get(i), i); } }
            Object show() { int i = 99_999; return grid.size() + " " + grid.get(KEY); }
            """
                .replace("MAP", map)
                .replace("KEY", key))
        .shows("100000 99999");
  }

  @Test
  void keysInACycleMayCollideUntilTheirTransientFieldsAreSet() {
    Save.reload(
            """
            static class Unit {
              final int id; final Set<Unit> army; final transient int hash;
              Unit(int id, Set<Unit> army) { this.id = id; this.army = army; hash = id * 7; }
              public int hashCode() { return hash; }
            }
            @Keep Set<Unit> army = new HashSet<>();
            void play() { for (int i = 0; i < 40_000; i++) army.add(new Unit(i, army)); }
            Object show() { return army.stream().filter(army::contains).count(); }
            """)
        .shows("40000");
  }

  /** The keys collide only once they are in the set, which spares the test the time to fill it. */
  private static Version crowd(int count) {
    return Version.ofGame(
        """
        static class Unit implements Comparable<Unit> {
          int id, hash; Object home;
          public int hashCode() { return hash; }
          public int compareTo(Unit other) { return id - other.id; }
        }
        record Twin(int[] id, Object home) {
          public int hashCode() { return id[0]; }
          public boolean equals(Object other) { return other instanceof Twin twin && twin.id[0] == id[0]; }
        }
        record Army(Set<Unit> units, Set<Twin> twins, List<Set<Army>> allies) {}
        @Keep Army army = new Army(new HashSet<>(), new HashSet<>(), List.of());
        void play() {
          for (int i = 0; i < COUNT; i++) {
            Unit unit = new Unit(); unit.id = unit.hash = i; unit.home = army; army.units().add(unit); unit.hash = 0;
          }
          for (int i = 0; i < 2; i++) { Twin twin = new Twin(new int[] {i}, army); army.twins().add(twin); twin.id()[0] = 0; }
        }
        Object show() { return army.units().size(); }
        """
            .replace("COUNT", Integer.toString(count)));
  }

  @Test
  void theCostliestKeysThatSaveAlsoLoadThoughACycleFillsThemManyTimes() {
    Version version = crowd(10_900);
    Swap loaded = Save.of(version.playedGame()).into(version.reloaded());
    assertThat(Version.call(loaded.game(), "show")).isEqualTo(10_900);
  }

  @Test
  void keysThatCollideMoreFailTheSave() {
    assertThatThrownBy(() -> Save.of(crowd(11_000).playedGame()))
        .hasMessageContaining("the limit of 60,000,000, in a HashSet of demo.Game$Unit");
  }

  private static Version trail(int depth) {
    return Version.ofGame(
        """
        record Step(int x, Step before) {}
        @Keep Set<Step> seen = new HashSet<>();
        void play() { Step at = null; for (int i = 0; i < DEPTH; i++) seen.add(at = new Step(i, at)); }
        Object show() { return seen.size(); }
        """
            .replace("DEPTH", Integer.toString(depth)));
  }

  @Test
  void aSaveAndALoadAgreeOnTheDeepestKey() {
    Version deepest = trail(256);
    Save.of(deepest.playedGame()).into(deepest.reloaded()).shows("256");
    assertThatThrownBy(() -> Save.of(trail(257).playedGame()))
        .hasMessageContaining("nested deeper than the limit of 256");
  }

  @Test
  void aCaptureThatRunsOutOfMemoryFailsTheSave() {
    Version version =
        Version.ofGame(
            """
            @Keep List<Integer> cells = Collections.nCopies(Integer.MAX_VALUE, 1);
            """);
    assertThatThrownBy(() -> Save.of(version.newGame()))
        .hasMessageContaining("more data than there is memory for");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          static class Chunk { long[] added = new long[Integer.MAX_VALUE]; }
          record Chunk() { Chunk { long[] tiles = new long[Integer.MAX_VALUE]; } }
          """)
  void aLoadThatRunsOutOfMemoryChangesNothing(String chunk) throws IOException {
    String members =
        """
        @Keep int score; @Keep List<Chunk> chunks = new ArrayList<>();
        void play() { score = 7; chunks.add(new Chunk()); }
        Object show() { return score + " " + chunks; }
        """;
    Save save = Save.of(Version.ofGame("static class Chunk {}" + members).playedGame());
    Object game = Version.ofGame(chunk + members).newGame();
    assertThat(Save.load(save.body(), game))
        .isEqualTo(new Restored(false, List.of("it has more data than there is memory for")));
    assertThat(Version.call(game, "show")).isEqualTo("0 []");
  }
}
