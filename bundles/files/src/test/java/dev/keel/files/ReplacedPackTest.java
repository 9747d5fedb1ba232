package dev.keel.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.files.MountInfo;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class ReplacedPackTest extends WithRig {
  private static final byte[] FIRST = Zip.of("a", "one", "b", "same").bytes();
  private static final byte[] SECOND = Zip.of("a", "two", "b", "same").bytes();

  private void replace(byte[] bytes) throws IOException {
    // A new file each time, as two writes within one tick of the clock would have one stamp.
    Path fresh = rig.write("fresh", bytes);
    Files.move(fresh, rig.plugins.resolve("mod.zip"), StandardCopyOption.ATOMIC_MOVE);
    rig.mounts.changed(true);
  }

  @Test
  void onlyTheEntriesThatChangedGetNewStamps() throws IOException {
    replace(FIRST);
    String a = rig.files.info("a").stamp();
    String b = rig.files.info("b").stamp();
    try (InputStream old = rig.files.open("a")) {
      replace(SECOND);
      assertThat(old).hasContent("one");
    }
    assertThat(rig.read("a")).isEqualTo("two");
    assertThat(rig.files.info("a").stamp()).isNotEqualTo(a);
    assertThat(rig.files.info("b").stamp()).isEqualTo(b);
    assertThat(rig.scratch.toFile().list()).hasSize(1);
    Files.delete(rig.plugins.resolve("mod.zip"));
    rig.mounts.changed(true);
    assertThat(rig.files.exists("a")).isFalse();
    assertThat(rig.scratch).isEmptyDirectory();
    assertThat(rig.notices).containsExactly("Remounted mod.zip", "Unmounted mod.zip");
  }

  @Test
  void aPackThatIsOverwrittenSlowlyGivesOneMessageAndServesThroughoutASwap() throws IOException {
    replace(FIRST);
    for (int length = 0; length < SECOND.length; length += 20) {
      rig.write("plugins/mod.zip", Arrays.copyOf(SECOND, length));
      assertThat(rig.read("a")).isEqualTo("one");
      rig.mounts.changed(true);
      rig.swap();
      assertThat(rig.read("a")).isEqualTo("one");
    }
    assertThat(rig.notices)
        .singleElement()
        .asString()
        .endsWith("still being copied; its last good version stays");
    rig.write("plugins/mod.zip", SECOND);
    rig.mounts.changed(true);
    assertThat(rig.read("a")).isEqualTo("two");
    assertThat(rig.files.mountsOf("a").get(0).problem()).isEmpty();
  }

  @Test
  void aReplacementWithASoundDirectoryAndDamagedDataIsNotTaken() throws IOException {
    replace(FIRST);
    replace(Zip.of("a", "two").add("b", new byte[9], entry -> entry.data[0] ^= 8).bytes());
    assertThat(rig.read("a")).isEqualTo("one");
    assertThat(rig.notices).singleElement().asString().contains("mod.zip: \"b\": ", "damaged");
  }

  @Test
  void aPackTooLargeToCopyIsNeverMisread() throws IOException {
    rig.largestCopy = 0;
    rig.swap();
    replace(Zip.of("a", "one", "pack.conf", "priority = 7").bytes());
    assertThat(rig.scratch).isEmptyDirectory();
    String stamp = rig.files.info("a").stamp();
    rig.write("plugins/mod.zip", Arrays.copyOf(SECOND, 40));
    assertThat(rig.read("a")).contains("damaged");
    assertThat(rig.files.info("a").stamp()).isEqualTo(stamp);
    assertThat(rig.notices).singleElement().asString().endsWith("but no more can be");
    assertThat(rig.files.mountsOf("a")).extracting(MountInfo::priority).containsExactly(7);
    rig.write("plugins/mod.zip", SECOND);
    assertThat(rig.read("a")).isEqualTo("two");
  }

  @Test
  void readersOnOtherThreadsAlwaysGetOneVersionOrTheOther() throws Exception {
    replace(FIRST);
    AtomicBoolean done = new AtomicBoolean();
    CompletableFuture<Set<String>> seen =
        CompletableFuture.supplyAsync(
            () -> {
              Set<String> texts = new HashSet<>();
              do {
                texts.add(rig.read("a"));
              } while (!done.get());
              return texts;
            });
    try {
      for (int n = 0; n < 300; n++) {
        replace(n % 2 == 0 ? SECOND : FIRST);
      }
    } finally {
      done.set(true);
    }
    assertThat(seen.get()).isSubsetOf("one", "two");
  }
}
