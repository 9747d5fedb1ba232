package dev.keel.kernel.keep;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.Keep;
import dev.keel.fixtures.JarBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InitialValuesTest {
  private static final String BEFORE =
      """
      static class Foe { final int size; int hp = 10; Foe(int size) { this.size = size; } }
      @Keep List<Foe> foes = new ArrayList<>();
      void play() { foes.add(new Foe(2)); foes.add(new Foe(3)); foes.get(0).hp = 4; }
      """;

  /** Adds members to {@code Foe}, and shows an expression of the first one, {@code f}. */
  private static Swap adding(String members, String shown) {
    return Swap.of(
        BEFORE,
        """
        static int constructed;
        static class Foe { final int size; int hp = 10; %s }
        @Keep List<Foe> foes;
        Object show() { Foe f = foes.get(0), g = foes.get(1); return new Object[] {%s}; }
        """
            .formatted(members, shown));
  }

  @Test
  void literalsOfEveryType() {
    adding(
            """
            boolean z = true; byte b = -3; char c = 'q'; short s = 300; int i = 70000, m = -1, none;
            long l = 1, big = 1L << 40; float x = 2, y = 0.5f; double d = 1; String t = "t", n = null;
            Foe(int size) { this.size = size; constructed++; }
            """,
            "f.z, f.b, f.c, f.s, f.i, f.m, f.none, f.l, f.big, f.x, f.y, f.d, f.t, f.n, constructed")
        .shows("[true, -3, q, 300, 70000, -1, 0, 1, 1099511627776, 2.0, 0.5, 1.0, t, null, 0]");
  }

  @Test
  void expressionsRunOnceForEachObjectAndSeeItsCarriedFields() {
    adding(
            """
            private static final int[] TABLE = {7};
            final List<String> effects = new ArrayList<>();
            org.joml.Vector2f push = new org.joml.Vector2f(1, 2);
            int shield = hp > 5 ? twice(hp) : TABLE[0];
            String label = "hp " + hp + "/" + shield;
            IntSupplier health = () -> hp;
            Object anonymous = new Object() { public String toString() { return "of " + size; } };
            int[][] grid = {{1}, {2, 3}};
            Foe(int size) { if (size < 0) throw new IllegalArgumentException(); this.size = size; constructed++; }
            Foe(String name) { size = name.length(); }
            private int twice(int n) { return 2 * n; }
            """,
            "f.effects, f.effects != g.effects, f.push.y, f.label, g.label, f.health.getAsInt(), f.anonymous, f.grid, constructed")
        .shows("[[], true, 2.0, hp 4/7, hp 10/20, 4, of 2, [[1], [2, 3]], 0]");
  }

  @Test
  void aConstructorsAssignmentCountsIfAFinalFieldStillHoldsItsArgument() {
    adding(
            """
            final int[] cells; final Set<String> tags;
            Foe(int size) { this.size = size; cells = new int[size]; tags = new TreeSet<>(); }
            Foe() { this(1); }
            """,
            "f.cells, g.cells, f.tags")
        .shows("[[0, 0], [0, 0, 0], []]");
  }

  @Test
  void anInitialiserCountsOnFromAKeptStaticField() {
    String members =
        """
        @Keep static int nextId;
        static class Foe { %s }
        @Keep List<Foe> foes = new ArrayList<>();
        void play() { nextId = 50; foes.add(new Foe()); foes.add(new Foe()); }
        """;
    Swap.of(
            members.formatted(""),
            members.formatted("int id = nextId++;")
                + "Object show() { return List.of(foes.get(0).id, foes.get(1).id, nextId); }")
        .shows("[50, 51, 52]");
  }

  @Test
  void classesCompiledForJava8HaveInitialisersToo(@TempDir Path folder) throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("Game.java"),
            """
            package demo;
            public class Game {
              private static int base = 100;
              static class Foe {
                int hp;
                int shield = base + twice();
                java.util.function.IntSupplier both = () -> hp + shield;
                private int twice() { return 2 * hp; }
              }
              @dev.keel.api.Keep java.util.List<Foe> foes;
              Object show() { return foes.get(0).both.getAsInt(); }
            }
            """);
    String[] options = {
      "--release",
      "8",
      "-nowarn",
      "-proc:none",
      "-cp",
      JarBuilder.locationOf(Keep.class).toString(),
      "-d",
      folder.toString(),
      source.toString()
    };
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, options)).isZero();
    Map<String, byte[]> files = new HashMap<>();
    for (String name : List.of("demo/Game.class", "demo/Game$Foe.class")) {
      files.put(name, Files.readAllBytes(folder.resolve(name)));
    }

    Swap.of(Version.ofGame(BEFORE), new Version(files)).shows("112");
  }

  @Test
  void aChainedAssignmentLeavesCarriedFieldsAlone() {
    adding("long a; int b; Foe(int size) { this.size = size; a = hp = b = 6; }", "f.a, f.b, f.hp")
        .shows("[6, 6, 4]");
  }

  @Test
  void noArgumentIsMadeUp() {
    String reason =
        ": it is new, and its initial value depends on how the object is constructed (and 1 more)";
    adding(
            """
            final String name; int boss; int kind; int viaMethod;
            Foe(int size, String name) {
              this.size = size; this.name = name; kind = 1; reset(); if (size > 9) boss = 1;
            }
            Foe(long size) { this.size = 0; name = "x"; kind = 2; }
            void reset() { viaMethod = 5; }
            """,
            "f.name, f.boss, f.kind, f.hp")
        .shows(
            "[null, 0, 0, 4]",
            "foes[0].name starts fresh as null" + reason,
            "foes[0].boss starts fresh as 0" + reason,
            "foes[0].kind starts fresh as 0" + reason,
            "foes[0].viaMethod starts fresh as 0" + reason);
  }

  @Test
  void aThrowingInitialiserCostsOnlyItsField() {
    adding(
            "int ratio = 8 / (hp - 4); Foe(int size) { this.size = size; }",
            "f.ratio, g.ratio, f.hp")
        .shows(
            "[0, 1, 4]",
            "foes[0].ratio starts fresh as 0: it is new, and its initialiser threw"
                + " java.lang.ArithmeticException: \"/ by zero\"");
  }

  @Test
  void theObjectThatTheNewPluginWasConstructedWithSuppliesItsArguments() {
    Swap.of(
            """
            record Rules(int lives) {}
            static class Hero { int hp; Rules rules = new Rules(3); Hero(int hp) { this.hp = hp; } }
            @Keep Hero hero = new Hero(10);
            void play() { hero.hp = 2; hero.rules = new Rules(1); }
            """,
            """
            record Rules(int lives, int bombs) {}
            static class Hero {
              int hp; final String name; Rules rules = new Rules(3, 5);
              Hero(int hp, String name) { this.hp = hp; this.name = name; }
            }
            @Keep Hero hero = new Hero(10, "Ada");
            Object show() { return List.of(hero.hp, hero.name, hero.rules); }
            """)
        .shows("[2, Ada, Rules[lives=1, bombs=5]]");
  }

  @Test
  void aRecordsNewComponentIsZeroAndGoesThroughItsConstructor() {
    Swap.of(
            "record Pos(int x) {} @Keep List<Pos> path = List.of(new Pos(1));",
            """
            record Pos(int x, int scale) { Pos { scale = Math.max(scale, 1); } }
            @Keep List<Pos> path; Object show() { return path; }
            """)
        .shows(
            "[Pos[x=1, scale=1]]",
            "path[0].scale starts fresh as 0: it is new, and a record's component has no initial value");
  }

  @Test
  void superclassesAndInnerClassesHaveInitialisersToo() {
    String members =
        """
        int level = 6;
        abstract static class Unit { %s Unit(int unused) {} }
        class Orc extends Unit { %s Orc() { super(0); level++; } public String toString() { return "" + level; } }
        @Keep List<Orc> orcs = new ArrayList<>();
        void play() { orcs.add(new Orc()); }
        """;
    Swap.of(
            members.formatted("", ""),
            members.formatted("Deque<String> orders = new ArrayDeque<>();", "int rank = level * 2;")
                + "Object show() { return List.of(orcs.get(0).orders, orcs.get(0).rank, level); }")
        .shows("[[], 12, 6]");
  }

  @Test
  void aTransientFieldStartsAgainSilentlyUnlessItsClassSerializesItByHand() {
    Swap.reload(
            """
            static class Grid {
              transient List<Integer> cache = new ArrayList<>(); transient Thread owner;
              Grid(Thread owner) { this.owner = owner; }
            }
            static class Table implements java.io.Serializable {
              transient int[] keys;
              private void writeObject(java.io.ObjectOutputStream out) {}
            }
            @Keep Grid grid; @Keep transient Table table;
            void play() {
              grid = new Grid(Thread.currentThread()); grid.cache.add(1);
              table = new Table(); table.keys = new int[] {5};
            }
            Object show() { return new Object[] {grid.cache, grid.owner, table.keys}; }
            """)
        .shows("[[], null, [5]]");
  }
}
