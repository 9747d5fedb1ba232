package dev.keel.kernel.keep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class WarningsTest {
  @Test
  void whatCannotBeCarriedStartsFreshAndItsNeighboursGoOn() {
    Swap.reload(
            """
            static class Foe { int hp; Supplier<String> onHit = () -> "fresh"; }
            @Keep Supplier<String> action = () -> "fresh";
            @Keep Thread worker;
            @Keep Object stream = "none";
            @Keep Map<String, List<Foe>> waves = new HashMap<>();
            void play() {
              action = () -> "old"; worker = new Thread() {}; stream = new java.io.StringReader("");
              Foe foe = new Foe(); foe.hp = 3; foe.onHit = () -> "old";
              waves.put("first\\n", List.of(foe));
            }
            Object show() {
              Foe foe = waves.get("first\\n").get(0);
              return Arrays.asList(action.get(), worker, stream, foe.hp, foe.onHit.get());
            }
            """)
        .shows(
            "[fresh, null, none, 3, fresh]",
            "action starts fresh: a lambda cannot be carried",
            "worker starts fresh: a thread cannot be carried",
            "stream starts fresh: a java.io.StringReader cannot be carried",
            "waves[\"first\\n\"][0].onHit starts fresh: a lambda cannot be carried");
  }

  @Test
  void anIncompatibleTypeStartsFresh() {
    Swap.of(
            """
            @Keep long narrowed = 5; @Keep String retyped = "x"; @Keep Integer unboxed; @Keep String wasNull;
            @Keep double[] array = {1}; @Keep Object collection = new HashSet<>(); @Keep Integer stillNull;
            """,
            """
            @Keep int narrowed = 1; @Keep int retyped = 2; @Keep int unboxed = 3;
            @Keep List<Integer> wasNull = List.of(4); @Keep int[] array = {5};
            @Keep List<Integer> collection = List.of(6); @Keep Long stillNull = 7L;
            Object show() { return new Object[] {narrowed, retyped, unboxed, wasNull, array, collection, stillNull}; }
            """)
        .shows(
            "[1, 2, 3, [4], [5], [6], null]",
            "narrowed starts fresh: java.lang.Long does not fit the type int",
            "retyped starts fresh: java.lang.String does not fit the type int",
            "unboxed starts fresh: java.lang.Integer does not fit the type int",
            "wasNull starts fresh: java.lang.String does not fit the type java.util.List",
            "array starts fresh: double[] does not fit the type int[]",
            "collection starts fresh: java.util.HashSet does not fit the type java.util.List");
  }

  @Test
  void aCollectionNeverHoldsElementsOfTheWrongType() {
    String misfit = "java.lang.String does not fit the type java.lang.Integer";
    Swap.of(
            """
            static class Bag extends ArrayList<Object> {}
            @Keep List<String> all = new ArrayList<>(List.of("a", "b"));
            @Keep List<Object> some = Arrays.asList(1, "c", 2);
            @Keep Map<String, List<Object>> nested = Map.of("k", List.of("d", 3));
            @Keep List<Object> untyped = new ArrayList<>(List.of("e", 4)), typed = untyped;
            @Keep List<Object>[] lists = new List[] {List.of("f", 5)};
            @Keep Bag bag = new Bag();
            void play() { bag.add("g"); bag.add(6); }
            """,
            """
            static class Bag extends ArrayList<Integer> {}
            @Keep List<Integer> all = List.of(0); @Keep List<Integer> some;
            @Keep Map<String, List<Integer>> nested; @Keep Object untyped; @Keep List<Integer> typed;
            @Keep List<Integer>[] lists; @Keep Bag bag;
            Object show() { return new Object[] {all, some, nested, typed, typed == untyped, lists, bag}; }
            """)
        .shows(
            "[[0], [1, 2], {k=[3]}, [4], true, [[5]], [6]]",
            "all starts fresh: " + misfit,
            "untyped[0] is dropped: " + misfit,
            "some[1] is dropped: " + misfit,
            "nested[\"k\"][0] is dropped: " + misfit,
            "lists[0][0] is dropped: " + misfit,
            "bag[0] is dropped: " + misfit);
  }

  @Test
  void aSharedListIsNotWidenedForOneFieldAtTheCostOfAnother() {
    Swap swap =
        Swap.of(
            "@Keep List<Integer> a = new ArrayList<>(List.of(1)), b = a;",
            """
            @Keep List<Integer> a = List.of(7); @Keep List<Long> b = List.of(8L);
            Object show() { return List.of(a, b); }
            """);

    assertThat(swap.shown()).isEqualTo("[[7], [8]]");
    assertThat(swap.warnings()).hasSize(2);
  }

  @Test
  void removedConstantsAndClassesAreDropped() {
    Swap.of(
            """
            enum Mode { MENU, PAUSED } static class Bat {} static class Rat {}
            @Keep Mode mode = Mode.PAUSED;
            @Keep Map<Mode, Integer> times = new EnumMap<>(Map.of(Mode.MENU, 1, Mode.PAUSED, 2));
            @Keep Object[] slots = {new Bat(), new Rat(), 3};
            """,
            """
            enum Mode { MENU } abstract static class Rat {}
            @Keep Mode mode = Mode.MENU; @Keep Map<Mode, Integer> times; @Keep Object[] slots;
            Object show() { return new Object[] {mode, times, slots}; }
            """)
        .shows(
            "[MENU, {MENU=1}, [null, null, 3]]",
            "mode starts fresh: the constant demo.Game$Mode.PAUSED is not in the new version",
            "times[PAUSED] is dropped: the constant demo.Game$Mode.PAUSED is not in the new version",
            "slots[0] is dropped: the class demo.Game$Bat is not in the new version",
            "slots[1] is dropped: demo.Game$Rat is now abstract");
  }

  @Test
  void codeThatThrowsCostsOnlyItsObject() {
    String members =
        """
        static final boolean STRICT = %s;
        record Age(int years) { Age { if (STRICT && years < 0) throw new AssertionError("bad\\u001b[2J"); } }
        record Key(int n) {
          public int hashCode() { return STRICT && n == 0 ? hashCode() : STRICT ? n / 10 : n; }
          public boolean equals(Object o) { return hashCode() == o.hashCode(); }
        }
        static class Broken { static { if (STRICT) Integer.parseInt("x"); } }
        @Keep List<Age> ages; @Keep Set<Key> keys = new LinkedHashSet<>(); @Keep Object broken;
        void play() {
          ages = List.of(new Age(-1), new Age(5));
          keys.addAll(List.of(new Key(0), new Key(11), new Key(12)));
          broken = new Broken();
        }
        Object show() { return Arrays.asList(ages, keys, broken); }
        """;
    Swap.of(members.formatted(false), members.formatted(true))
        .shows(
            "[[Age[years=5]], [Key[n=11]], null]",
            "broken starts fresh: loading demo.Game$Broken threw java.lang.NumberFormatException:"
                + " \"For input string: \"x\"\"",
            "ages[0] is dropped: the constructor of demo.Game$Age threw java.lang.AssertionError:"
                + " \"bad\\u001b[2J\"",
            "keys[0] is dropped: its hashCode or equals threw java.lang.StackOverflowError",
            "keys[2] is dropped: it is now equal to another");
  }

  @Test
  void aCollectionThatCannotBeReadStartsFresh() {
    List<Integer> list = new ArrayList<>(List.of(1, 2));
    List<Integer> invalid = list.subList(0, 1);
    list.clear();

    assertThat(
            Holder.carry(
                invalid,
                "value starts fresh: reading a java.util.ArrayList$SubList threw"
                    + " java.util.ConcurrentModificationException"))
        .isNull();
  }

  @Test
  void tenThousandLikeElementsGiveOneLine() {
    Swap.reload(
            """
            static class Foe { Runnable onHit; Foe next; }
            @Keep List<Foe> foes = new ArrayList<>(); @Keep Foe chain, deep;
            void play() {
              for (int i = 0; i < 10_000; i++) {
                Foe foe = new Foe(), link = new Foe(), level = new Foe();
                foe.onHit = link.onHit = () -> foe.hashCode();
                level.onHit = i == 0 ? foe.onHit : null;
                foes.add(foe);
                link.next = chain; chain = link;
                level.next = deep; deep = level;
              }
            }
            Object show() { return foes.size(); }
            """)
        .shows(
            "10000",
            "chain.onHit starts fresh: a lambda cannot be carried (and 9999 more)",
            "foes[0].onHit starts fresh: a lambda cannot be carried (and 9999 more)",
            "deep.next.next.next.(9991 steps).next.next.next.next.next.onHit starts fresh:"
                + " a lambda cannot be carried");
  }

  @Test
  void aFieldThatStillHasTheDiscardedInitialValueIsPointedOut() {
    String advice = ", which the kept one has replaced; set it up in start";
    Swap.reload(
            """
            static class World { static final World EMPTY = new World(); int time; }
            static class Hud { final World shown; Hud(World shown) { this.shown = shown; } }
            @Keep final World world = new World();
            @Keep final List<String> log = new ArrayList<>(), sink = new ArrayList<>();
            @Keep World next = World.EMPTY;
            final Hud hud = new Hud(world), idle = new Hud(World.EMPTY);
            final List<String> view = Collections.unmodifiableList(log);
            final Consumer<String> out = sink::add;
            final IntSupplier sound = () -> world.time;
            void play() { world.time = 3; }
            Object show() { return sound.getAsInt(); }
            """)
        .shows(
            "3",
            "hud.shown still refers to the initial value of world" + advice,
            "view still refers to the initial value of log" + advice,
            "out still refers to the initial value of sink" + advice);
  }
}
