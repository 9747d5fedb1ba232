package dev.keel.kernel.keep;

import static dev.keel.kernel.keep.Holder.carry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.DayOfWeek;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Properties;
import java.util.Set;
import java.util.Stack;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.Vector;
import java.util.WeakHashMap;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.LinkedTransferQueue;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@SuppressWarnings({"JdkObsolete", "IdentityHashMapUsage"})
class CollectionsTest {
  private static final List<String> WORDS = List.of("pear", "Fig", "apple", "Quince", "date");

  /** Hashed by identity, so that its copy lands in another bucket. */
  static final class Unit {
    final int id;

    Unit(int id) {
      this.id = id;
    }

    @Override
    public String toString() {
      return "u" + id;
    }
  }

  static Stream<Collection<String>> collections() {
    return Stream.<Collection<String>>of(
            new ArrayList<>(),
            new LinkedList<>(),
            new Vector<>(),
            new Stack<>(),
            new CopyOnWriteArrayList<>(),
            new ArrayDeque<>(),
            new ConcurrentLinkedQueue<>(),
            new ConcurrentLinkedDeque<>(),
            new LinkedTransferQueue<>(),
            new ArrayBlockingQueue<>(9),
            new LinkedBlockingQueue<>(),
            new LinkedBlockingDeque<>(7),
            new PriorityQueue<>(),
            new PriorityQueue<>(Comparator.reverseOrder()),
            new PriorityBlockingQueue<>(3, String.CASE_INSENSITIVE_ORDER),
            new HashSet<>(),
            new HashSet<>(1024),
            new LinkedHashSet<>(),
            new CopyOnWriteArraySet<>(),
            ConcurrentHashMap.newKeySet(),
            new TreeSet<>(),
            new TreeSet<>(String.CASE_INSENSITIVE_ORDER.reversed()),
            new ConcurrentSkipListSet<>(),
            Collections.synchronizedList(new ArrayList<>()),
            Collections.synchronizedNavigableSet(new TreeSet<String>(Comparator.reverseOrder())),
            Collections.newSetFromMap(new LinkedHashMap<>()),
            Collections.asLifoQueue(new ArrayDeque<>()))
        .peek(collection -> collection.addAll(WORDS));
  }

  @ParameterizedTest
  @MethodSource("collections")
  void aCollectionKeepsItsClassAndOrderAndGoesOnAlike(Collection<String> original) {
    Collection<String> carried = carry(original);
    assertThat(carried).isNotSameAs(original).hasSameClassAs(original);
    assertThat(carried).containsExactlyElementsOf(original);

    original.addAll(List.of("Banana", "zucchini"));
    carried.addAll(List.of("Banana", "zucchini"));
    assertThat(carried).containsExactlyElementsOf(original);
  }

  static Stream<Map<String, Integer>> maps() {
    return Stream.<Map<String, Integer>>of(
            new HashMap<>(),
            new HashMap<>(4096),
            new LinkedHashMap<>(),
            new LinkedHashMap<>(4, 0.75f, true),
            new ConcurrentHashMap<>(),
            new ConcurrentHashMap<>(500),
            new TreeMap<>(),
            new TreeMap<>(String.CASE_INSENSITIVE_ORDER),
            new ConcurrentSkipListMap<>(Comparator.reverseOrder()),
            Collections.synchronizedMap(new HashMap<>()))
        .peek(map -> WORDS.forEach(word -> map.put(word, word.length())));
  }

  @ParameterizedTest
  @MethodSource("maps")
  void aMapKeepsItsClassAndOrderAndGoesOnAlike(Map<String, Integer> original) {
    Map<String, Integer> carried = carry(original);
    assertThat(carried).isNotSameAs(original).hasSameClassAs(original);
    assertThat(carried.toString()).isEqualTo(original.toString());

    for (Map<String, Integer> map : List.of(original, carried)) {
      map.put("Banana", map.get("pear"));
    }
    assertThat(carried.toString()).isEqualTo(original.toString());
  }

  @Test
  void otherMapsKeepTheirEntries() {
    Map<String, String> entries = Map.of("a", "1", "b", "2");
    Properties defaults = new Properties();
    defaults.putAll(entries);

    for (Map<String, String> map :
        List.of(
            new Hashtable<>(entries), new WeakHashMap<>(entries), new IdentityHashMap<>(entries))) {
      assertThat(carry(map)).isNotSameAs(map).hasSameClassAs(map).isEqualTo(map);
    }
    assertThat(carry(new Properties(defaults)).getProperty("b")).isEqualTo("2");
  }

  static Stream<Collection<?>> immutableCollections() {
    return Stream.of(
        List.of(),
        List.of(new Unit(1)),
        List.copyOf(units(5)),
        Set.copyOf(units(20)),
        Stream.of(1, null).toList(),
        Collections.emptySet(),
        Collections.singleton(null),
        Collections.singletonList(1),
        Collections.nCopies(3, "x"),
        Collections.unmodifiableCollection(new ArrayDeque<>(WORDS)),
        Collections.unmodifiableSortedSet(new TreeSet<>(WORDS)),
        Collections.unmodifiableList(List.of(1, 2)));
  }

  @ParameterizedTest
  @MethodSource("immutableCollections")
  void anImmutableCollectionKeepsItsOrderAndStaysImmutable(Collection<?> original) {
    Collection<?> carried = carry(carry(original));

    assertThat(carried.toString()).isEqualTo(original.toString());
    assertThat(carried instanceof Set).isEqualTo(original instanceof Set);
    assertThatThrownBy(() -> carried.add(null)).isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void anImmutableMapKeepsItsOrderAndStaysImmutable() {
    Map<Unit, Integer> original =
        units(20).stream().collect(Collectors.toUnmodifiableMap(unit -> unit, unit -> unit.id));
    Map<Unit, Integer> carried = carry(carry(original));

    assertThat(carried.toString()).isEqualTo(original.toString());
    assertThatThrownBy(carried::clear).isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void keysHashedByIdentityKeepTheirOrderAndCanBeFound() {
    HashMap<Unit, Integer> map = new HashMap<>();
    units(200).forEach(unit -> map.put(unit, unit.id));
    HashMap<Unit, Integer> carried = carry(map);
    HashSet<Unit> set = new HashSet<>(map.keySet());

    assertThat(carried.toString()).isEqualTo(map.toString());
    assertThat(List.copyOf(carried.keySet()))
        .allSatisfy(unit -> assertThat(carried.get(unit)).isEqualTo(unit.id));
    assertThat(carry(set).toString()).isEqualTo(set.toString());
  }

  @Test
  @SuppressWarnings("unchecked")
  void aViewStillShowsWhatItIsAViewOf() {
    List<Unit> list = units(1);
    Map<String, Unit> map = new HashMap<>();
    Unit[] array = {new Unit(1)};
    Object[] carried =
        carry(
            new Object[] {
              Collections.unmodifiableList(Collections.synchronizedList(list)),
              list,
              Collections.unmodifiableMap(map),
              map,
              Arrays.asList(array),
              array,
              Collections.checkedList(list, Unit.class)
            });

    ((List<Unit>) carried[1]).add(new Unit(7));
    ((Map<String, Unit>) carried[3]).put("k", new Unit(8));
    ((Unit[]) carried[5])[0] = new Unit(9);

    assertThat(Arrays.asList(carried[0], carried[2], carried[4], carried[6]))
        .hasToString("[[u0, u7], {k=u8}, [u9], [u0, u7]]");
  }

  @Test
  void aViewThatHidesItsSourceBecomesACopyWithAWarning() {
    String warning = "value is now a separate copy: a view of another collection cannot be carried";
    TreeMap<String, Integer> map = new TreeMap<>(Map.of("a", 1, "b", 2, "c", 3));
    Set<DayOfWeek> days = Collections.unmodifiableSet(EnumSet.of(DayOfWeek.MONDAY));

    assertThat(carry(new ArrayList<>(WORDS).subList(1, 3), warning))
        .containsExactly("Fig", "apple");
    assertThat(carry(map.descendingMap(), warning).firstKey()).isEqualTo("c");
    assertThat(carry(map.values(), warning)).containsExactly(1, 2, 3);
    assertThat(carry(days, warning)).isEqualTo(days);
  }

  @Test
  void aBoundedQueueKeepsItsBound() {
    assertThat(carry(new ArrayBlockingQueue<>(9, false, WORDS)).remainingCapacity()).isEqualTo(4);
    assertThat(carry(new LinkedBlockingDeque<>(3)).remainingCapacity()).isEqualTo(3);
  }

  @Test
  void enumCollectionsTakeTheNewEnumEvenWhenEmpty() {
    String members =
        """
        enum Key { %s }
        @Keep Set<Key> held = EnumSet.noneOf(Key.class);
        @Keep Object none = EnumSet.noneOf(Key.class);
        @Keep Map<Key, Integer> counts = new EnumMap<>(Key.class);
        @Keep Object empty = new EnumMap<>(Key.class);
        void play() { held.add(Key.A); held.add(Key.B); counts.put(Key.B, 2); }
        Object show() {
          ((EnumSet<Key>) none).add(Key.A);
          ((EnumMap<Key, Integer>) empty).put(Key.B, 1);
          return List.of(held, none, counts, empty);
        }
        """;
    Swap.of(members.formatted("A, B"), members.formatted("C, B, A"))
        .shows("[[B, A], [A], {B=2}, {B=1}]");
  }

  @Test
  void aLambdaComparatorComesFromTheFieldsInitialValue() {
    Swap.reload(
            """
            record Event(int time) {}
            static class Zone {
              final int centre;
              final Comparator<Integer> near = Comparator.comparing(x -> distance(x));
              final TreeSet<Integer> spots = new TreeSet<>(near);
              Zone(int centre) { this.centre = centre; }
              int distance(int x) { return Math.abs(x - centre); }
            }
            @Keep final PriorityQueue<Event> events =
                new PriorityQueue<>(Comparator.comparingInt(Event::time).reversed());
            @Keep SortedMap<String, Integer> byLength =
                Collections.synchronizedSortedMap(new TreeMap<>((a, b) -> a.length() - b.length()));
            @Keep List<Zone> zones = new ArrayList<>();
            void play() {
              events.addAll(List.of(new Event(1), new Event(9), new Event(4)));
              byLength.putAll(Map.of("ccc", 3, "z", 1));
              zones.add(new Zone(10));
              zones.get(0).spots.addAll(List.of(1, 11, 30));
            }
            Object show() { return List.of(events.poll(), byLength, zones.get(0).spots); }
            """)
        .shows(
            "[Event[time=9], {z=1, ccc=3}, [11, 1, 30]]",
            "zones[0].near starts fresh: a lambda cannot be carried");
  }

  @Test
  void aComparatorMayBeAnObjectOrAStaticConstant() {
    Swap.reload(
            """
            static final Comparator<String> SHORT_FIRST = Comparator.comparing(String::length);
            static class Modulo implements Comparator<Integer> {
              int by;
              public int compare(Integer a, Integer b) { return a % by - b % by; }
            }
            @Keep List<Set<?>> sets = new ArrayList<>();
            void play() {
              Set<String> words = new TreeSet<>(SHORT_FIRST);
              words.addAll(List.of("aaa", "z"));
              Modulo modulo = new Modulo();
              modulo.by = 10;
              Set<Integer> numbers = new TreeSet<>(modulo.reversed());
              numbers.addAll(List.of(21, 9, 15));
              sets.addAll(List.of(words, numbers, new TreeSet<String>((a, b) -> 0)));
            }
            Object show() { return sets; }
            """)
        .shows(
            "[[z, aaa], [9, 15, 21]]",
            "sets[2] is dropped: its comparator is lost: a lambda cannot be carried");
  }

  @Test
  void aSubclassOfACollectionKeepsItsContentsAndItsFields() {
    Swap.reload(
            """
            static class Cache extends LinkedHashMap<String, Integer> {
              final int limit;
              Cache(int limit) { super(16, 0.75f, true); this.limit = limit; }
              protected boolean removeEldestEntry(Map.Entry<String, Integer> e) { return size() > limit; }
            }
            static class Bag extends ArrayList<Object> {
              int added;
              public boolean add(Object item) { added++; return super.add(item); }
            }
            static class Range extends AbstractList<Integer> {
              int size;
              public Integer get(int i) { return i; }
              public int size() { return size; }
            }
            @Keep Cache cache;
            @Keep Bag bag = new Bag();
            @Keep Range range = new Range();
            void play() {
              cache = new Cache(2);
              cache.put("a", 1);
              cache.put("b", 2);
              bag.add("x");
              bag.add(bag);
              range.size = 2;
            }
            Object show() {
              cache.get("a");
              cache.put("c", 3);
              return List.of(cache, bag, bag.added, range);
            }
            """)
        .shows("[{a=1, c=3}, [x, (this Collection)], 2, [0, 1]]");
  }

  private static List<Unit> units(int count) {
    return IntStream.range(0, count)
        .mapToObj(Unit::new)
        .collect(Collectors.toCollection(ArrayList::new));
  }
}
