package dev.keel.kernel.keep;

import static dev.keel.kernel.keep.Holder.carry;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.typesafe.config.ConfigFactory;
import dev.keel.api.draw.Camera2D;
import dev.keel.api.draw.PixelFormat;
import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.Sprite;
import dev.keel.api.draw.Texture;
import java.io.File;
import java.lang.ref.WeakReference;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.AbstractMap;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.random.RandomGeneratorFactory;
import java.util.stream.Stream;
import org.joml.Matrix4f;
import org.joml.Matrix4fStack;
import org.joml.Quaternionf;
import org.joml.Vector2f;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.slf4j.Logger;

class ValuesTest {
  static Stream<Object> values() {
    return Stream.of(
        true,
        'x',
        (byte) 1,
        (short) 2,
        3,
        4L,
        -0f,
        Double.NaN,
        "text",
        DayOfWeek.FRIDAY,
        TimeUnit.DAYS,
        new BigDecimal("1.50"),
        BigInteger.TEN.pow(40),
        new UUID(1, 2),
        Path.of("a", "b"),
        new File("c"),
        URI.create("keel:x"),
        Locale.GERMANY,
        UTF_8,
        Duration.ofMillis(5),
        Instant.EPOCH,
        LocalDate.of(2020, 2, 29),
        ZonedDateTime.of(2020, 1, 1, 0, 0, 0, 0, ZoneId.of("Europe/Paris")),
        YearMonth.of(2020, 1),
        OptionalInt.of(3),
        Optional.empty(),
        Optional.of(List.of(1)),
        Map.entry("k", 1),
        new AbstractMap.SimpleEntry<>("k", null),
        String.class,
        int[][].class,
        long.class,
        Comparator.naturalOrder(),
        Comparator.reverseOrder(),
        String.CASE_INSENSITIVE_ORDER,
        ConfigFactory.parseString("a = 1"));
  }

  @ParameterizedTest
  @MethodSource("values")
  void aValueArrivesEqual(Object value) {
    assertThat(carry(value)).isEqualTo(value);
  }

  @SuppressWarnings("UnnecessaryStringBuilder")
  static Stream<Object> mutableValues() {
    LongAdder adder = new LongAdder();
    adder.add(7);
    return Stream.of(
        new AtomicInteger(1),
        new AtomicLong(2),
        new AtomicBoolean(true),
        new AtomicReference<>("a"),
        new AtomicReferenceArray<>(new String[] {"a", null}),
        new AtomicIntegerArray(new int[] {1, 2}),
        new AtomicLongArray(new long[] {3}),
        adder,
        new StringBuilder("abc"),
        BitSet.valueOf(new long[] {5, 9}),
        new Vector2f(1, 2),
        new Vector3d(1, 2, 3),
        new Quaternionf().rotateX(1),
        new Matrix4f().translate(1, 2, 3),
        new Matrix4fStack(3).pushMatrix().scale(2));
  }

  @ParameterizedTest
  @MethodSource("mutableValues")
  void aMutableValueIsCopied(Object value) {
    assertThat(carry(value)).isNotSameAs(value).hasSameClassAs(value).hasToString(value.toString());
  }

  @Test
  void aBufferKeepsItsPositionOrderAndAllItsContents() {
    ByteBuffer buffer = ByteBuffer.allocate(8).order(ByteOrder.LITTLE_ENDIAN).putInt(7).putInt(9);
    ByteBuffer carried = carry(buffer.position(2).limit(4));

    assertThat(carried).isNotSameAs(buffer);
    assertThat(List.of(carried.position(), carried.limit())).containsExactly(2, 4);
    assertThat(carried.clear().getInt(4)).isEqualTo(9);
    assertThat(carry(FloatBuffer.wrap(new float[] {1, 2})).get(1)).isEqualTo(2);
  }

  @Test
  void handlesLoggersAndNativeMemoryGoByReference() {
    Texture texture = Texture.of(new Pixels(2, 2, PixelFormat.RGBA));
    ByteBuffer direct = ByteBuffer.allocateDirect(4);
    Logger logger = org.slf4j.helpers.NOPLogger.NOP_LOGGER;

    assertThat(carry(Sprite.of(texture))).isEqualTo(Sprite.of(texture));
    assertThat(carry(Sprite.of(texture)).texture()).isSameAs(texture);
    assertThat(carry(direct)).isSameAs(direct);
    assertThat(carry(logger)).isSameAs(logger);
  }

  @Test
  void apiValuesAreCopied() {
    Pixels pixels = Pixels.generate(3, 2, (x, y) -> x * 256 + y);
    Camera2D camera = new Camera2D().lookAt(3, 4).zoom(2);

    assertThat(carry(pixels).bytes()).isNotSameAs(pixels.bytes()).isEqualTo(pixels.bytes());
    assertThat(carry(camera)).isNotSameAs(camera).usingRecursiveComparison().isEqualTo(camera);
  }

  @Test
  void aWeakReferenceFollowsItsReferent() {
    Object[] referent = {1};
    Object[] carried = carry(new Object[] {referent, new WeakReference<>(referent)});

    assertThat(((WeakReference<?>) carried[1]).get()).isSameAs(carried[0]).isNotSameAs(referent);
  }

  static final class Dice extends Random {
    private static final long serialVersionUID = 1;
    private int rolls;

    @Override
    public long nextLong() {
      return super.nextLong() + rolls++;
    }
  }

  static Stream<RandomGenerator> generators() {
    return Stream.concat(
        Stream.of(new Random(1), new SplittableRandom(2).split(), new Dice()),
        RandomGeneratorFactory.all()
            .filter(factory -> !factory.isStochastic())
            .map(factory -> factory.create(3L)));
  }

  @ParameterizedTest
  @MethodSource("generators")
  void aRandomGeneratorContinuesItsSequenceFromEveryRestore(RandomGenerator generator) {
    Object unused = draw(generator);
    Capture capture = Holder.capture(generator);
    List<Object> next = draw(generator);

    assertThat(draw(Holder.restore(capture))).isEqualTo(next);
    assertThat(draw(Holder.restore(capture))).isEqualTo(next);
  }

  private static List<Object> draw(RandomGenerator generator) {
    return List.of(generator.nextGaussian(), generator.nextLong(), generator.ints(3).sum());
  }

  @Test
  void jomlsGeneratorContinuesToo() {
    org.joml.Random random = new org.joml.Random(5);
    random.nextFloat();

    assertThat(carry(random).nextFloat()).isEqualTo(random.nextFloat());
  }

  @Test
  void anEngineObjectBecomesWhatItsTokenStandsFor() {
    Runnable oldService = () -> {};
    Runnable newService = () -> {};
    Supplier<String> removedService = () -> "";
    Boundary boundary =
        new Version.NoServices() {
          @Override
          public Object export(Object value) {
            return value == oldService ? "service" : value == removedService ? "removed" : null;
          }

          @Override
          public Object resolve(Object token) {
            return token.equals("service") ? newService : null;
          }
        };
    Holder before = new Holder();
    before.value = List.of(oldService, removedService);
    Holder after = new Holder();

    assertThat(Capture.of(before, boundary).restoreInto(after, boundary))
        .containsExactly(
            "value[1] is dropped: the java.util.function.Supplier is no longer available");
    assertThat(after.value).isEqualTo(List.of(newService));
  }

  @Test
  void theKernelsOwnObjectsAreNotCopied() {
    assertThat(
            carry(Holder.capture(1), "value starts fresh: the engine's Capture cannot be carried"))
        .isNull();
  }
}
