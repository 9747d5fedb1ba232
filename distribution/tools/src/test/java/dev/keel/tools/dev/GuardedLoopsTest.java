package dev.keel.tools.dev;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.kernel.jar.Draft;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.MutableCallSite;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.Test;

class GuardedLoopsTest {
  /** Comes to the end of a loop's body 3 + 3 + 4 times. */
  public static final class Loops implements IntSupplier {
    @Override
    public int getAsInt() {
      int sum = 0;
      for (int i = 0; i < 3; i++) {
        sum += i;
      }
      do {
        sum += 10;
      } while (sum < 30);
      while (sum < 37) {
        sum++;
      }
      return sum;
    }
  }

  @Test
  void everyTurnOfALoopPassesTheGuardAndTheResultIsTheSame() throws Exception {
    String entry = Loops.class.getName().replace('.', '/') + ".class";
    Map<String, byte[]> entries = new HashMap<>();
    try (InputStream in = Objects.requireNonNull(Loops.class.getResourceAsStream("/" + entry))) {
      entries.put(entry, in.readAllBytes());
    }
    new GuardedLoops().applyTo(entries);
    ClassLoader loader =
        new ClassLoader(null) {
          @Override
          protected Class<?> findClass(String name) {
            byte[] code = Objects.requireNonNull(entries.get(name.replace('.', '/') + ".class"));
            return defineClass(name, code, 0, code.length);
          }
        };
    AtomicInteger turns = new AtomicInteger();
    Runnable count = turns::incrementAndGet;
    ((MutableCallSite) loader.loadClass(Draft.LOOP_GUARD).getField("SITE").get(null))
        .setTarget(
            MethodHandles.publicLookup()
                .findVirtual(Runnable.class, "run", MethodType.methodType(void.class))
                .bindTo(count));

    Object loops = loader.loadClass(Loops.class.getName()).getConstructor().newInstance();

    assertThat(((IntSupplier) loops).getAsInt()).isEqualTo(37);
    assertThat(turns).hasValue(10);
  }

  @Test
  void aFileThatIsOnlyNamedLikeAClassStaysAsItIs() throws IOException {
    Map<String, byte[]> entries = new HashMap<>(Map.of("wizard.class", new byte[] {1, 2, 3}));

    new GuardedLoops().applyTo(entries);

    assertThat(entries.get("wizard.class")).containsExactly(1, 2, 3);
  }
}
