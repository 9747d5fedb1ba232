package dev.keel.kernel.keep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keel.fixtures.JarBuilder;
import dev.keel.fixtures.SourceCompiler;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassChangesTest {
  @Test
  void keptFieldsGoOnWhileAddedOnesStartAndRemovedOnesGo() {
    Swap.of(
            """
            @Keep private int score; @Keep String removed = "x"; int plain; int keptLater;
            @Keep private final List<String> log = new ArrayList<>();
            @Keep String cleared = "set";
            void play() { score = 7; plain = 8; keptLater = 9; log.add("a"); cleared = null; }
            """,
            """
            @Keep private int score; @Keep int lives = 3; int plain; @Keep int keptLater = 1;
            @Keep private final List<String> log = new ArrayList<>();
            @Keep String cleared = "set";
            Object show() { return Arrays.asList(score, lives, plain, keptLater, log, cleared); }
            """)
        .shows("[7, 3, 0, 1, [a], null]");
  }

  @Test
  void everyPrimitiveTypeIsCarriedInPlainAndFinalFields() {
    String members =
        """
        static class All {
          %1$s boolean z; %1$s byte b; %1$s char c; %1$s short s; %1$s int i; %1$s long l; %1$s float f; %1$s double d;
          All() { z = true; b = -1; c = 'c'; s = -2; i = -3; l = 1L << 40; f = -0f; d = 0.1; }
        }
        @Keep All a;
        void play() { a = new All(); }
        Object show() { return List.of(a.z, a.b, a.c, a.s, a.i, a.l, a.f, a.d); }
        """;
    for (String modifier : List.of("private", "final")) {
      Swap.reload(members.formatted(modifier))
          .shows("[true, -1, c, -2, -3, 1099511627776, -0.0, 0.1]");
    }
  }

  @Test
  void ownClassesNeedNoDefaultConstructorAndNoneOfTheirsRuns() {
    Swap.reload(
            """
            static int constructed;
            enum Mood { CALM, ANGRY { String act() { return "bite"; } }; String act() { return "nap"; } }
            record Point(int x, int y) {}
            static class Base { private final int id; Base(int id) { this.id = id; constructed++; } }
            static final class Dog extends Base {
              private final int id; final Point at; Mood mood = Mood.CALM;
              Dog(int id) { super(-id); this.id = id; at = new Point(id, 2); }
            }
            @Keep Base pet;
            void play() { Dog dog = new Dog(5); dog.mood = Mood.ANGRY; pet = dog; }
            Object show() {
              Dog dog = (Dog) pet;
              return List.of(pet.id, dog.id, dog.at, dog.mood.act(), constructed);
            }
            """)
        .shows("[-5, 5, Point[x=5, y=2], bite, 0]");
  }

  @Test
  void innerLocalAndAnonymousClassesBelongToTheNewPlugin() {
    Swap.reload(
            """
            int unkept = 1;
            class Ship { class Gun { int power() { return unkept + hull; } } int hull; }
            @Keep Ship.Gun gun;
            @Keep IntSupplier local, anonymous;
            void play() {
              unkept = 100;
              Ship ship = new Ship();
              ship.hull = 10;
              gun = ship.new Gun();
              int captured = ship.hull * 2;
              class Local implements IntSupplier { public int getAsInt() { return captured; } }
              local = new Local();
              anonymous = new IntSupplier() { public int getAsInt() { return captured + unkept; } };
            }
            Object show() { return List.of(gun.power(), local.getAsInt(), anonymous.getAsInt()); }
            """)
        .shows("[11, 20, 21]");
  }

  @Test
  void aClassThatBecomesInnerGetsThePlugin() {
    Swap.of(
            "static class A { int n; } @Keep A a; void play() { a = new A(); a.n = 1; }",
            """
            int bonus = 4; class A { int n; int sum() { return n + bonus; } }
            @Keep A a; Object show() { return a.sum(); }
            """)
        .shows("5");
  }

  @Test
  void anAnonymousClassIsNotMistakenForTheOneThatTookItsNumber() {
    Swap.of(
            "@Keep Object task; void play() { task = new Runnable() { public void run() {} }; }",
            "@Keep Object task = 1; Object other = new Object() {}; Object show() { return task; }")
        .shows("1", "task starts fresh: demo.Game$1 is now another anonymous class");
  }

  @Test
  void aFieldMayMoveToASuperclassAndAClassMayBecomeARecord() {
    Swap.of(
            """
            static class Orc { int hp; } static class Pos { int x, y; }
            @Keep Orc orc = new Orc(); @Keep Pos pos = new Pos();
            void play() { orc.hp = 4; pos.x = 1; pos.y = 2; }
            """,
            """
            static class Unit { int hp; } static class Orc extends Unit {} record Pos(int y, int x) {}
            @Keep Unit orc; @Keep Pos pos;
            Object show() { return List.of(orc.hp, pos); }
            """)
        .shows("[4, Pos[y=2, x=1]]");
  }

  @Test
  void widenedNumbersAreConvertedWhereverTheyAre() {
    String members =
        """
        static class Box<T> { T value; List<T> history = new ArrayList<>(); }
        static class Crate<U> extends Box<U> {}
        record Pair<A>(A left, $p right) {}
        @Keep $p plain; @Keep $B boxed; @Keep $B nowBoxed; @Keep $p[] array; @Keep $p[][] grid;
        @Keep $B[] boxes; @Keep Map<$B, List<$B>> map; @Keep Optional<$B> optional;
        @Keep Box<$B> box; @Keep Pair<$B> pair; @Keep List<$B> asList; @Keep Set<? extends $B> view;
        """;
    Swap.of(
            members
                    .replace("$B nowBoxed", "int nowBoxed")
                    .replace("$p", "int")
                    .replace("$B", "Integer")
                + """
                void play() {
                  plain = 1; boxed = 2; nowBoxed = 3; array = new int[] {4}; grid = new int[][] {{5}, null};
                  boxes = new Integer[] {6}; map = new HashMap<>(Map.of(7, List.of(8)));
                  optional = Optional.of(9); box = new Crate<>(); box.value = 10; box.history.add(11);
                  pair = new Pair<>(12, 13); asList = Arrays.asList(14);
                  view = Collections.unmodifiableSet(new TreeSet<>(Set.of(15)));
                }
                """,
            members.replace("$p", "double").replace("$B", "Double")
                + """
                Object show() {
                  return new Object[] {plain, boxed, nowBoxed, array, grid, boxes, map, optional,
                      box.value, box.history, pair, asList, view};
                }
                """)
        .shows(
            "[1.0, 2.0, 3.0, [4.0], [[5.0], null], [6.0], {7.0=[8.0]}, Optional[9.0], 10.0, [11.0],"
                + " Pair[left=12.0, right=13.0], [14.0], [15.0]]");
  }

  @Test
  void wideningIsExactlyThatOfTheLanguage() {
    List<Object> samples = List.of(true, 'a', (byte) -1, (short) -2, -3, 1L << 40, 0.1f, 0.1);
    List<Class<?>> types =
        List.of(
            boolean.class,
            char.class,
            byte.class,
            short.class,
            int.class,
            long.class,
            float.class,
            double.class);
    for (Object sample : samples) {
      for (Class<?> type : types) {
        Class<?> box = Widening.boxOf(type);
        Object cell = Array.newInstance(type, 1);
        if (Widening.widens(sample.getClass(), box)) {
          Array.set(cell, 0, sample);
          assertThat(Widening.widen(sample, box)).isEqualTo(Array.get(cell, 0));
        } else if (box != sample.getClass()) {
          assertThatThrownBy(() -> Array.set(cell, 0, sample))
              .isInstanceOf(IllegalArgumentException.class);
        }
      }
    }
  }

  @Test
  void renamesCanBeDeclaredAndTheDeclarationsMayStay() {
    Version after =
        Version.ofGame(
            """
            @Formerly("Colour") enum Hue { @Formerly("RED") CRIMSON, BLUE }
            @Formerly("Goblin") static class Orc {
              @Formerly({"life", "hp"}) int health; int hp = -1;
              static class Axe {} Object weapon;
            }
            record Pos(@Formerly("x") int column) {}
            @Keep @Formerly("things") List<Object> all;
            Object show() {
              Orc orc = (Orc) all.get(0);
              return List.of(orc.health, orc.hp, orc.weapon instanceof Orc.Axe, all.subList(1, 3),
                  all.get(3) instanceof Orc[][], all.get(4));
            }
            """);
    Swap first =
        Swap.of(
            Version.ofGame(
                """
                enum Colour { RED, BLUE } record Pos(int x) {}
                static class Goblin { int hp = 9; static class Axe {} Object weapon = new Axe(); }
                @Keep List<Object> things = List.of(new Goblin(), Colour.RED, new Pos(2),
                    new Goblin[1][1], EnumSet.allOf(Colour.class));
                """),
            after);
    String expected = "[9, -1, true, [CRIMSON, Pos[column=2]], true, [CRIMSON, BLUE]]";

    first.shows(expected);
    Swap.into(after.reloaded(), Capture.of(first.game(), Version.BOUNDARY)).shows(expected);
  }

  @Test
  void aClassMayMoveToAnotherPackageWhereOnlyCodeMentionsIt() {
    Version after =
        new Version(
            SourceCompiler.compile(
                List.of(
                    """
                    package demo;
                    public class Game {
                      @dev.keel.api.Keep Object foe;
                      Object show() { return ((demo.foes.Orc) foe).hp; }
                    }
                    """,
                    """
                    package demo.foes;
                    @dev.keel.api.Formerly("demo.Game.Goblin") public class Orc { public int hp; }
                    """),
                List.of()));

    Swap.of(
            Version.ofGame("static class Goblin { int hp = 3; } @Keep Object foe = new Goblin();"),
            after)
        .shows("3");
  }

  @Test
  void staticFieldsAreKeptAnywhereInTheJarUnlessFinal() {
    Swap.reload(
            """
            static class Scores { @Keep static int best; }
            @Keep static List<Integer> levels = new ArrayList<>();
            @Keep static final List<Integer> FIXED = new ArrayList<>();
            void play() { Scores.best = 9; levels.add(2); FIXED.add(3); }
            Object show() { return List.of(Scores.best, levels, FIXED); }
            """)
        .shows(
            "[9, [2], []]",
            "FIXED starts fresh: a static final field cannot be set; remove static or final");
  }

  @Test
  void anUnchangeableStaticConstantBecomesTheNewConstant() {
    String members =
        """
        static final class Weapon {
          static final Weapon SWORD = new Weapon(%d);
          final int damage;
          Weapon(int damage) { this.damage = damage; }
        }
        static final Object NOTHING = new Object();
        static final int[] SHARED = {0};
        @Keep Weapon held, forged; @Keep Object slot; @Keep int[] counter = SHARED;
        void play() { held = Weapon.SWORD; forged = new Weapon(1); slot = NOTHING; counter[0] = 4; }
        Object show() { return List.of(held == Weapon.SWORD, forged.damage, slot == NOTHING, counter[0]); }
        """;
    Swap.of(members.formatted(5), members.formatted(7)).shows("[true, 1, true, 4]");
  }

  @Test
  void aLibrarysClassesAreFoundThoughThePluginCannotSeeThem(@TempDir Path folder) {
    String[] sources = {
      """
      package lib;
      public class Bag {
        private Object contents;
        public void put(int n) { contents = new lib.inner.Cell(n); }
        public String toString() { return contents.toString(); }
      }
      """,
      "package lib.inner; public record Cell(int n) {}"
    };
    Path jar = JarBuilder.library(sources).writeTo(folder.resolve("lib.jar"));
    Version library = new Version(SourceCompiler.compile(List.of(sources), List.of()));
    Version game =
        Version.ofGame(
            """
            @Keep List<Object> bags = new ArrayList<>();
            void play() { lib.Bag bag = new lib.Bag(); bag.put(4); bags.add(bag); }
            Object show() { return (lib.Bag) bags.get(0); }
            """,
            jar);
    Capture capture = Capture.of(game.importing("lib", library).playedGame(), Version.BOUNDARY);

    Swap.into(game.reloaded(), capture).shows("Cell[n=4]");
    Swap.into(game.reloaded().importing("lib", library.reloaded()), capture).shows("Cell[n=4]");
  }
}
