package dev.keel.kernel.keep;

import static java.time.Instant.ofEpochSecond;

import java.io.File;
import java.io.UncheckedIOException;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.net.URI;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.nio.ShortBuffer;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The values of the JDK that a save holds as a few numbers and texts. Each is made again through a
 * public factory, which checks what it is given.
 */
final class SavedValues {
  /** The head of an entry. A value that is absent or of another type throws. */
  static final class Head {
    private final @Nullable Object[] values;

    Head(@Nullable Object[] values) {
      this.values = values;
    }

    int size() {
      return values.length;
    }

    <T> T get(int index, Class<T> type) {
      Object value = values[index];
      if (value == null) {
        throw new NoSuchElementException("a value is null");
      }
      return type.cast(value);
    }

    String text(int index) {
      return get(index, String.class);
    }

    int intAt(int index) {
      return get(index, Integer.class);
    }

    long longAt(int index) {
      return get(index, Long.class);
    }

    Head from(int index) {
      return new Head(Arrays.copyOfRange(values, index, values.length));
    }
  }

  /** One kind of value. Its name is in players' files. */
  record Kind(
      String name,
      Predicate<Object> covers,
      Function<Object, List<?>> split,
      Function<Head, Object> join) {}

  private static final Map<String, Kind> KINDS = new LinkedHashMap<>();

  static {
    addNumbers();
    addTimes();
    addMutables();
    add("UUID", UUID.class, UUID::fromString);
    add("URI", URI.class, URI::create);
    add("File", File.class, File::new);
    add("Path", Path.class, Path::of);
    add("Locale", Locale.class, v -> List.of(v.toLanguageTag()), SavedValues::locale);
    addConstant("emptyList", Collections.emptyList());
    addConstant("emptySet", Collections.emptySet());
    addConstant("emptyMap", Collections.emptyMap());
    addConstant("naturalOrder", Comparator.<String>naturalOrder());
    addConstant("reverseOrder", Comparator.<String>reverseOrder());
    addConstant("caseInsensitiveOrder", String.CASE_INSENSITIVE_ORDER);
  }

  private SavedValues() {}

  static @Nullable Kind named(String name) {
    return KINDS.get(name);
  }

  static @Nullable Kind of(Object value) {
    for (Kind kind : KINDS.values()) {
      if (kind.covers().test(value)) {
        return kind;
      }
    }
    return null;
  }

  private static void addNumbers() {
    add("BigInteger", BigInteger.class, v -> List.of(v.toByteArray()), SavedValues::integer);
    add(
        "BigDecimal",
        BigDecimal.class,
        v -> List.of(v.unscaledValue().toByteArray(), v.scale()),
        h ->
            new BigDecimal(integer(h), within("a larger scale", h.intAt(1), SaveFormat.MAX_SCALE)));
    add("MathContext", MathContext.class, MathContext::new);
    add(
        "OptionalInt",
        OptionalInt.class,
        v -> v.stream().boxed().toList(),
        h -> h.size() == 0 ? OptionalInt.empty() : OptionalInt.of(h.intAt(0)));
    add(
        "OptionalLong",
        OptionalLong.class,
        v -> v.stream().boxed().toList(),
        h -> h.size() == 0 ? OptionalLong.empty() : OptionalLong.of(h.longAt(0)));
    add(
        "OptionalDouble",
        OptionalDouble.class,
        v -> v.stream().boxed().toList(),
        h -> h.size() == 0 ? OptionalDouble.empty() : OptionalDouble.of(h.get(0, Double.class)));
  }

  @SuppressWarnings("JavaInstantGetSecondsGetNano")
  private static void addTimes() {
    add(
        "Instant",
        Instant.class,
        v -> List.of(v.getEpochSecond(), v.getNano()),
        h -> ofEpochSecond(h.longAt(0), h.intAt(1)));
    add(
        "Duration",
        Duration.class,
        v -> List.of(v.getSeconds(), v.getNano()),
        h -> Duration.ofSeconds(h.longAt(0), h.intAt(1)));
    add(
        "ZonedDateTime",
        ZonedDateTime.class,
        v -> List.of(v.toEpochSecond(), v.getNano(), v.getZone().getId()),
        h -> ofEpochSecond(h.longAt(0), h.intAt(1)).atZone(ZoneId.of(h.text(2))));
    add("Year", Year.class, v -> List.of(v.getValue()), h -> Year.of(h.intAt(0)));
    add(
        "YearMonth",
        YearMonth.class,
        v -> List.of(v.getYear(), v.getMonthValue()),
        h -> YearMonth.of(h.intAt(0), h.intAt(1)));
    add("MonthDay", MonthDay.class, MonthDay::parse);
    add("Period", Period.class, Period::parse);
    add("LocalDate", LocalDate.class, LocalDate::parse);
    add("LocalTime", LocalTime.class, LocalTime::parse);
    add("LocalDateTime", LocalDateTime.class, LocalDateTime::parse);
    add("OffsetTime", OffsetTime.class, OffsetTime::parse);
    add("OffsetDateTime", OffsetDateTime.class, OffsetDateTime::parse);
    add("ZoneId", ZoneId.class, ZoneId::of);
  }

  @SuppressWarnings({"JavaUtilDate", "JdkObsolete"})
  private static void addMutables() {
    add("Date", Date.class, v -> List.of(v.getTime()), h -> new Date(h.longAt(0)));
    add("StringBuilder", StringBuilder.class, StringBuilder::new);
    add("StringBuffer", StringBuffer.class, StringBuffer::new);
    add(
        "BitSet",
        BitSet.class,
        v -> List.of(v.toLongArray()),
        h -> BitSet.valueOf(h.get(0, long[].class)));
    add(
        "AtomicBoolean",
        AtomicBoolean.class,
        v -> List.of(v.get()),
        h -> new AtomicBoolean(h.get(0, Boolean.class)));
    add(
        "AtomicInteger",
        AtomicInteger.class,
        v -> List.of(v.get()),
        h -> new AtomicInteger(h.intAt(0)));
    add("AtomicLong", AtomicLong.class, v -> List.of(v.get()), h -> new AtomicLong(h.longAt(0)));
    add(
        "AtomicIntegerArray",
        AtomicIntegerArray.class,
        v -> List.of(IntStream.range(0, v.length()).map(v::get).toArray()),
        h -> new AtomicIntegerArray(h.get(0, int[].class)));
    add(
        "AtomicLongArray",
        AtomicLongArray.class,
        v -> List.of(IntStream.range(0, v.length()).mapToLong(v::get).toArray()),
        h -> new AtomicLongArray(h.get(0, long[].class)));
    add("LongAdder", LongAdder.class, v -> List.of(v.sum()), SavedValues::longAdder);
    add("DoubleAdder", DoubleAdder.class, v -> List.of(v.sum()), SavedValues::doubleAdder);
    add("Buffer", Buffer.class, SavedValues::split, SavedValues::buffer);
  }

  /** A kind whose {@code toString} is a specified format. */
  private static <T> void add(String name, Class<T> type, Function<String, T> parse) {
    add(name, type, value -> List.of(value.toString()), head -> parse.apply(head.text(0)));
  }

  private static <T> void add(
      String name, Class<T> type, Function<T, List<?>> split, Function<Head, T> join) {
    boolean isAbstract = Modifier.isAbstract(type.getModifiers());
    Predicate<Object> covers = isAbstract ? type::isInstance : value -> value.getClass() == type;
    KINDS.put(name, new Kind(name, covers, value -> split.apply(type.cast(value)), join::apply));
  }

  private static void addConstant(String name, Object constant) {
    KINDS.put(
        name, new Kind(name, value -> value == constant, value -> List.of(), head -> constant));
  }

  private static BigInteger integer(Head head) {
    byte[] bytes = head.get(0, byte[].class);
    within("more bytes in a number", bytes.length, SaveFormat.MAX_NUMBER_BYTES);
    return new BigInteger(bytes);
  }

  private static int within(String what, int number, int limit) {
    if (number < -limit || number > limit) {
      throw new UncheckedIOException(SaveFormat.pastLimit(what, limit));
    }
    return number;
  }

  private static Locale locale(Head head) {
    String tag = head.text(0);
    within("a longer name", tag.length(), SaveFormat.MAX_NAME);
    return Locale.forLanguageTag(tag);
  }

  private static LongAdder longAdder(Head head) {
    LongAdder adder = new LongAdder();
    adder.add(head.longAt(0));
    return adder;
  }

  private static DoubleAdder doubleAdder(Head head) {
    DoubleAdder adder = new DoubleAdder();
    adder.add(head.get(0, Double.class));
    return adder;
  }

  /** The buffer is a capture's own copy, so it has an array unless it is of read-only bytes. */
  private static List<?> split(Buffer buffer) {
    Object array;
    boolean littleEndian = false;
    if (buffer instanceof ByteBuffer bytes) {
      byte[] all = new byte[bytes.capacity()];
      bytes.duplicate().clear().get(all);
      array = all;
      littleEndian = bytes.order().equals(ByteOrder.LITTLE_ENDIAN);
    } else {
      array = buffer.array();
    }
    return List.of(array, buffer.position(), buffer.limit(), littleEndian, buffer.isReadOnly());
  }

  private static Buffer buffer(Head head) {
    Object array = Objects.requireNonNull(JdkValues.copy(head.get(0, Object.class)));
    Buffer buffer =
        switch (PrimitiveArray.of(array)) {
          case BOOLEANS, BYTES -> {
            ByteBuffer bytes = ByteBuffer.wrap((byte[]) array);
            yield (head.get(4, Boolean.class) ? bytes.asReadOnlyBuffer() : bytes)
                .order(head.get(3, Boolean.class) ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
          }
          case CHARS -> CharBuffer.wrap((char[]) array);
          case SHORTS -> ShortBuffer.wrap((short[]) array);
          case INTS -> IntBuffer.wrap((int[]) array);
          case LONGS -> LongBuffer.wrap((long[]) array);
          case FLOATS -> FloatBuffer.wrap((float[]) array);
          case DOUBLES -> DoubleBuffer.wrap((double[]) array);
        };
    return buffer.limit(head.intAt(2)).position(head.intAt(1));
  }
}
