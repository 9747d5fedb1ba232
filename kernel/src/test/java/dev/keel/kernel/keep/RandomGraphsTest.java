package dev.keel.kernel.keep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Random graphs, restored into other classes, must have the same structure and order. */
class RandomGraphsTest {
  private static final String GAME =
      """
      enum Tint { RED, GREEN { } }
      static class Plain { Object a, b; %s }
      static class Key implements Comparable<Key> {
        final List<Integer> id; Object a;
        Key(int id) { this.id = new ArrayList<>(List.of(id)); }
        public int hashCode() { return id.hashCode(); }
        public boolean equals(Object o) { return o instanceof Key k && id.equals(k.id); }
        public int compareTo(Key o) { return id.get(0) - o.id.get(0); }
      }
      static class Bag extends LinkedList<Object> { Object a; }
      record Pair(Object a, Object b) {}
      record Named(Key key) {}
      @Keep Object root;

      public void grow(Random random, int size) {
        List<Object> all = new ArrayList<>(List.of("s", 1, 2.5, Tint.GREEN, this));
        List<Object> keys = new ArrayList<>(List.of("k", Tint.RED));
        List<Key> sortable = new ArrayList<>(List.of(new Key(-1)));
        List<Runnable> links = new ArrayList<>();
        Supplier<Object> any = () -> all.get(random.nextInt(all.size()));
        Supplier<Object> key = () -> keys.get(random.nextInt(keys.size()));
        Supplier<Key> sorted = () -> sortable.get(random.nextInt(sortable.size()));
        for (int i = 0; i < size; i++) {
          Object made;
          switch (random.nextInt(18)) {
            case 0, 1 -> { Plain p = new Plain(); made = p; keys.add(p); links.add(() -> { p.a = any.get(); p.b = any.get(); }); }
            case 2, 3 -> { Key k = new Key(i); made = k; keys.add(k); sortable.add(k); links.add(() -> k.a = any.get()); }
            case 4, 5 -> made = new Pair(any.get(), any.get());
            case 6 -> { made = new Named(sorted.get()); keys.add(made); }
            case 7 -> made = List.of(any.get(), any.get());
            case 8 -> made = Optional.of(any.get());
            case 9 -> made = Map.of(key.get(), any.get());
            case 10 -> { Object[] a = new Object[2]; made = a; all.add(Arrays.asList(a)); links.add(() -> a[random.nextInt(2)] = any.get()); }
            case 11 -> { List<Object> l = new ArrayList<>(); made = l; all.add(Collections.unmodifiableList(l)); links.add(() -> l.add(any.get())); }
            case 12 -> { Map<Object, Object> m = new HashMap<>(); made = m; links.add(() -> m.put(key.get(), any.get())); }
            case 13 -> { Set<Object> s = random.nextBoolean() ? new HashSet<>() : Collections.newSetFromMap(new HashMap<>()); made = s; links.add(() -> s.add(key.get())); }
            case 14 -> { Map<Key, Object> m = new TreeMap<>(Comparator.reverseOrder()); made = m; links.add(() -> m.put(sorted.get(), any.get())); }
            case 15 -> { Queue<Key> q = new PriorityQueue<>(); made = q; links.add(() -> q.add(sorted.get())); }
            case 16 -> { Bag b = new Bag(); made = b; links.add(() -> { b.add(any.get()); b.a = any.get(); }); }
            default -> { AtomicReference<Object> r = new AtomicReference<>(); made = r; links.add(() -> r.set(any.get())); }
          }
          all.add(made);
        }
        for (int round = 0; round < 4; round++) links.forEach(Runnable::run);
        root = new ArrayList<>(List.of(any.get(), any.get(), all.get(all.size() - 1)));
      }

      /** One line for each object, in the order in which they are reached. */
      Object show() {
        Map<Object, Integer> numbers = new IdentityHashMap<>(Map.of(root, 0));
        List<Object> reached = new ArrayList<>(List.of(root));
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < reached.size(); i++) {
          Object at = reached.get(i);
          List<Object> parts = new ArrayList<>();
          if (at == this) parts.add("plugin");
          if (at instanceof Plain p) Collections.addAll(parts, "plain", p.a, p.b);
          if (at instanceof Key k) Collections.addAll(parts, "key", k.id, k.a);
          if (at instanceof Pair p) Collections.addAll(parts, "pair", p.a, p.b);
          if (at instanceof Named n) Collections.addAll(parts, "named", n.key);
          if (at instanceof Bag b) Collections.addAll(parts, "bag", b.a);
          if (at instanceof Optional<?> o) Collections.addAll(parts, "optional", o.get());
          if (at instanceof AtomicReference<?> r) Collections.addAll(parts, "atomic", r.get());
          if (at instanceof Object[] a) Collections.addAll(parts, a);
          if (at instanceof Collection<?> c) parts.addAll(c);
          if (at instanceof Set<?> s) parts.add("finds " + s.containsAll(new ArrayList<>(s)));
          if (at instanceof Map<?, ?> m) for (Object k : m.keySet()) Collections.addAll(parts, k, m.get(k));
          for (Object part : parts) {
            boolean leaf = part == null || part instanceof String || part instanceof Number || part instanceof Tint;
            if (!leaf && numbers.putIfAbsent(part, reached.size()) == null) reached.add(part);
            text.append(leaf ? part : "#" + numbers.get(part)).append(' ');
          }
          text.append('\\n');
        }
        return text;
      }
      """;

  private static final Version BEFORE = Version.ofGame(GAME.formatted("int removed;"));
  private static final Version AFTER = Version.ofGame(GAME.formatted("int[] added = {1};"));

  @Property(tries = 1500, seed = "20260101")
  void aGraphSurvivesASwapASaveAndTheSwapBack(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 120) int size)
      throws ReflectiveOperationException {
    Object game = BEFORE.newGame();
    game.getClass().getMethod("grow", Random.class, int.class).invoke(game, new Random(seed), size);
    String original = Version.call(game, "show").toString();

    Capture capture = Capture.of(game, Version.BOUNDARY);
    Swap forth = Swap.into(AFTER, capture);

    assertThat(Version.call(game, "show")).hasToString(original);
    forth.shows(original);
    Save.of(game).into(AFTER).shows(original);
    Swap.into(BEFORE, capture).shows(original);
    Swap.into(BEFORE, Capture.of(forth.game(), Version.BOUNDARY)).shows(original);
  }
}
