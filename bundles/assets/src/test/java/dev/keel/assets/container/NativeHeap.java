package dev.keel.assets.container;

import java.nio.LongBuffer;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Platform;
import org.lwjgl.system.linux.DynamicLinkLoader;

/** What glibc's allocator has handed out, to libktx and Zstandard among others. */
final class NativeHeap {
  private NativeHeap() {}

  static boolean isMeasurable() {
    return Platform.get() == Platform.LINUX
        && Platform.getArchitecture() == Platform.Architecture.X64
        && mallinfo() != 0;
  }

  static long inUse() {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      // On x64, a function that returns a large struct takes its address as an argument.
      LongBuffer info = stack.callocLong(10);
      JNI.invokePP(MemoryUtil.memAddress(info), mallinfo());
      return info.get(4) + info.get(7); // Mapped apart, and within the arenas.
    }
  }

  private static long mallinfo() {
    long libc = DynamicLinkLoader.dlopen("libc.so.6", DynamicLinkLoader.RTLD_LAZY);
    return libc == 0 ? 0 : DynamicLinkLoader.dlsym(libc, "mallinfo2");
  }
}
