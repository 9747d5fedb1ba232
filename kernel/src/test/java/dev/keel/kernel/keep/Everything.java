package dev.keel.kernel.keep;

import java.util.List;

/** A game with a value of every kind that a save can hold. */
final class Everything {
  /** The sample of version 1 was saved from this text. Add to a copy, not here. */
  static final String MEMBERS =
      """
      enum Tint { RED, GREEN { } }
      record Cell(int x, int y) {}
      static final class Weapon { static final Weapon SWORD = new Weapon(3); final int damage; Weapon(int d) { damage = d; } }
      static class Orc { int health; Orc friend; Cell cell; transient int cached = 9; }
      static class Bag extends ArrayList<String> { int gold; }
      static class Dice extends Random { int rolls; Dice() { super(4); } }
      @Keep boolean z; @Keep byte b; @Keep short s; @Keep char c; @Keep int i; @Keep long j; @Keep float f; @Keep double d;
      @Keep String text; @Keep Orc orc; @Keep Weapon weapon; @Keep Bag bag; @Keep Object[] arrays;
      @Keep Class<? extends Orc> kind; @Keep Sprite sprite; @Keep Pixels pixels; @Keep Camera2D camera;
      @Keep Map<Cell, List<Tint>> board;
      @Keep List<Object> values = new ArrayList<>();
      @Keep List<RandomGenerator> generators = new ArrayList<>();

      <C extends Collection<String>> C filled(C c) { Collections.addAll(c, "b", "a"); return c; }
      Map<String, Integer> filled(Map<String, Integer> m) { m.put("b", 2); return m; }
      void play() {
        z = true; b = -128; s = -300; c = 'é'; i = Integer.MIN_VALUE; j = Long.MAX_VALUE; f = -0f; d = Double.NaN;
        text = "Zoë \\ud83d\\ude00";
        orc = new Orc(); orc.health = 7; orc.friend = orc; orc.cell = new Cell(1, -2); orc.cached = 1;
        weapon = Weapon.SWORD; kind = Orc.class;
        bag = filled(new Bag()); bag.gold = 5;
        board = new HashMap<>(Map.of(orc.cell, List.of(Tint.GREEN, Tint.RED)));
        sprite = Sprite.of(Texture.of(new Pixels(4, 1, PixelFormat.RGBA)));
        pixels = Pixels.generate(2, 2, (x, y) -> 0x11223300 + x + 2 * y);
        camera = new Camera2D().lookAt(3, 4).zoom(2);
        arrays = new Object[] {new boolean[] {true}, new byte[] {-1}, new char[] {'x'}, new short[] {-2},
            new int[][] {{1}, {2, 3}}, new long[] {-4}, new float[] {0.5f}, new double[] {1e300}, new String[] {null, ""}};
        Collections.addAll(values,
            new BigInteger("-123456789012345678901"), new BigDecimal("1.50"), MathContext.DECIMAL32, RoundingMode.UP,
            OptionalInt.of(1), OptionalLong.empty(), OptionalDouble.of(2.5), new UUID(1, 2), java.net.URI.create("assets://a%20b"),
            new java.io.File("f"), java.nio.file.Path.of("p"), Locale.GERMANY, Instant.ofEpochSecond(-5, 6), Duration.ofMillis(-500),
            ZonedDateTime.of(2026, 10, 25, 2, 30, 0, 0, ZoneId.of("Europe/Berlin")).withLaterOffsetAtOverlap(),
            Year.of(5), YearMonth.of(12345, 6), MonthDay.of(2, 29), Period.of(1, -2, 3), LocalDate.of(-1, 2, 3), LocalTime.NOON,
            LocalDateTime.MAX, OffsetTime.MIN, OffsetDateTime.MAX, ZoneOffset.ofHours(2), ZoneId.of("Asia/Tokyo"), DayOfWeek.MONDAY,
            new StringBuilder("sb"), new StringBuffer("sf"), BitSet.valueOf(new long[] {5, 1}), new AtomicBoolean(true),
            new AtomicInteger(3), new AtomicLong(4), new AtomicIntegerArray(new int[] {5}), new AtomicLongArray(new long[] {6}),
            new Date(7), java.nio.ByteBuffer.allocate(8).order(java.nio.ByteOrder.LITTLE_ENDIAN).putInt(8).limit(6),
            java.nio.CharBuffer.wrap("cb"), Collections.emptyList(), Collections.emptySet(), Collections.emptyMap(),
            new org.joml.Vector3f(1, 2, 3), new org.joml.Quaternionf(0, 1, 0, 0), new org.joml.Matrix4f().translate(1, 2, 3),
            filled(new ArrayList<>()), filled(new LinkedList<>()), filled(new Vector<>()), filled(new Stack<>()),
            filled(new CopyOnWriteArrayList<>()), filled(new ArrayDeque<>()), filled(new ConcurrentLinkedQueue<>()),
            filled(new ConcurrentLinkedDeque<>()), filled(new LinkedTransferQueue<>()), new SynchronousQueue<>(),
            filled(new ArrayBlockingQueue<>(3)), filled(new LinkedBlockingQueue<>(4)), filled(new LinkedBlockingDeque<>()),
            new DelayQueue<>(), filled(new PriorityQueue<>(Comparator.<String>reverseOrder())), filled(new PriorityBlockingQueue<>()),
            filled(new HashSet<>()), filled(new LinkedHashSet<>()), filled(new CopyOnWriteArraySet<>()),
            filled(ConcurrentHashMap.<String>newKeySet()), Set.of("a"), EnumSet.of(Tint.GREEN),
            filled(new TreeSet<>(String.CASE_INSENSITIVE_ORDER.reversed())),
            filled(new ConcurrentSkipListSet<>(Comparator.<String>naturalOrder())), filled(new HashMap<>()), filled(new LinkedHashMap<>()),
            filled(new LinkedHashMap<>(4, 1, true)), filled(new IdentityHashMap<>()), new WeakHashMap<>(Map.of(Tint.RED, 1)),
            filled(new Hashtable<>()), filled(new ConcurrentHashMap<>()), Map.of("a", 1), new EnumMap<>(Map.of(Tint.RED, 1)),
            filled(new TreeMap<>()), filled(new ConcurrentSkipListMap<>()), Optional.of("o"), new java.lang.ref.WeakReference<>(Tint.RED),
            new java.lang.ref.SoftReference<>(Tint.RED), new AtomicReference<>("r"), new AtomicReferenceArray<>(new String[] {"r"}),
            new AbstractMap.SimpleEntry<>(1, 2), Map.entry(3, 4), Arrays.asList("x"), filled(Collections.newSetFromMap(new TreeMap<String, Boolean>())),
            filled(Collections.asLifoQueue(new ArrayDeque<String>())), Collections.unmodifiableSortedSet(filled(new TreeSet<>())),
            Collections.synchronizedMap(filled(new HashMap<>())), Collections.checkedList(Arrays.asList("c"), String.class));
        LongAdder longs = new LongAdder(); longs.add(9); DoubleAdder doubles = new DoubleAdder(); doubles.add(9.5);
        values.add(longs); values.add(doubles);
        Collections.addAll(generators, new Random(1), new SplittableRandom(2), new Dice());
        generators.get(0).nextGaussian();
        for (String name : "L32X64MixRandom L64X128MixRandom L64X128StarStarRandom L64X256MixRandom L64X1024MixRandom L128X128MixRandom L128X256MixRandom L128X1024MixRandom Xoroshiro128PlusPlus Xoshiro256PlusPlus".split(" ")) {
          generators.add(RandomGeneratorFactory.of(name).create(3));
        }
        generators.forEach(RandomGenerator::nextLong);
      }

      String describe(Object v) {
        if (v instanceof Date date) return "Date " + date.getTime();
        if (v instanceof java.lang.ref.Reference<?> r) return v.getClass().getSimpleName() + " " + r.get();
        if (v instanceof java.nio.ByteBuffer b) return b.order() + " " + b.position() + " " + b.limit() + " " + b.getInt(0);
        if (v instanceof org.joml.Vector3f p) return "Vector3f " + p.x + " " + p.y + " " + p.z;
        if (v instanceof org.joml.Quaternionf q) return "Quaternionf " + q.y + " " + q.w;
        if (v instanceof org.joml.Matrix4f m) return "Matrix4f " + Arrays.toString(m.get(new float[16])) + " " + m.properties();
        if (v instanceof BlockingQueue<?> q) return v.getClass().getSimpleName() + " " + q + " " + q.remainingCapacity();
        boolean named = java.lang.reflect.Modifier.isPublic(v.getClass().getModifiers()) && !(v instanceof Map.Entry);
        return (named ? v.getClass().getSimpleName() + " " : "") + v;
      }
      Object show() {
        List<Object> lines = new ArrayList<>();
        lines.add(List.of(z, b, s, (int) c, i, j, f, d, text.codePoints().boxed().toList()));
        lines.add(List.of(orc.health, orc.friend == orc, board.get(orc.cell), weapon == Weapon.SWORD, kind, bag, bag.gold));
        lines.add(List.of(sprite.texture().width(), sprite.pivotX(), pixels.get(1, 1), camera.x(), camera.zoom()));
        lines.add(Arrays.deepToString(arrays));
        values.forEach(v -> lines.add(describe(v)));
        lines.add(((Random) generators.get(0)).nextGaussian());
        generators.forEach(g -> lines.add(g.getClass().getSimpleName() + " " + g.nextLong() + " " + g.nextLong()));
        return String.join("\\n", lines.stream().map(String::valueOf).toList()) + "\\n";
      }
      """;

  static final Version VERSION =
      Version.ofGame(
          List.of("dev.keel.api.draw", "java.math", "java.time", "java.util.random"), MEMBERS);

  private Everything() {}
}
