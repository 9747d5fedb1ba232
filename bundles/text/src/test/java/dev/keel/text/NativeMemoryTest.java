package dev.keel.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.keel.api.text.Font;
import dev.keel.api.text.Rendering;
import dev.keel.api.text.TextStyle;
import java.io.IOException;
import java.nio.LongBuffer;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Platform;
import org.lwjgl.system.linux.DynamicLinkLoader;

class NativeMemoryTest {
  @Test
  void aVersionThatLeavesGivesBackWhatFreeTypeAndHarfBuzzTook() throws IOException {
    assumeTrue(
        Platform.get() == Platform.LINUX && Platform.getArchitecture() == Platform.Architecture.X64,
        "it asks glibc on x64");
    long mallinfo =
        DynamicLinkLoader.dlsym(
            DynamicLinkLoader.dlopen("libc.so.6", DynamicLinkLoader.RTLD_LAZY), "mallinfo2");
    assumeTrue(mallinfo != 0, "glibc has no mallinfo2");
    Font font;
    try (Rig first = new Rig()) {
      font = first.load(Fonts.dejaVu()).withFallback(first.load(Fonts.ideographs(5, true)));
    }
    long[] held = new long[31];
    long[] left = new long[held.length];
    for (int version = 0; version < held.length; version++) {
      Rig rig = new Rig();
      // The built-in font is read now, as its bytes are the collector's to free.
      rig.text.metrics(TextStyle.DEFAULT);
      long before = inUse(mallinfo);
      TextStyle style = TextStyle.of(font, 30).withOutline(2, 0xff);
      rig.draw("office 一", style);
      rig.draw("a", style.withRendering(Rendering.DISTANCE_FIELD));
      held[version] = inUse(mallinfo) - before;
      rig.close();
      left[version] = inUse(mallinfo) - before;
    }
    // The JVM's compiler takes and frees memory at any time, so the middle one counts.
    Arrays.sort(held);
    Arrays.sort(left);
    assertThat(held[held.length / 2]).isGreaterThan(50_000);
    assertThat(left[left.length / 2]).isNegative();
  }

  private static long inUse(long mallinfo) {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      LongBuffer info = stack.callocLong(10);
      JNI.invokePP(MemoryUtil.memAddress(info), mallinfo);
      return info.get(4) + info.get(7);
    }
  }
}
