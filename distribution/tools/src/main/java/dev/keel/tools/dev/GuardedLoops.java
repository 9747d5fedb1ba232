package dev.keel.tools.dev;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Makes a jar's loops call the {@link LoopGuard}, through which an endless one can be ended. */
final class GuardedLoops {
  private static final String GUARD = Type.getInternalName(LoopGuard.class);

  @SuppressWarnings("ArrayRecordComponent") // It is never compared, and does not leave this class.
  private record Rewrite(byte[] before, byte[] after) {}

  private final byte[] guard;
  private final Map<String, Rewrite> rewrites = new HashMap<>();

  GuardedLoops() throws IOException {
    try (InputStream in = LoopGuard.class.getResourceAsStream("LoopGuard.class")) {
      // With no line numbers, it is never given as the place of an error.
      ClassWriter writer = new ClassWriter(0);
      new ClassReader(Objects.requireNonNull(in)).accept(writer, ClassReader.SKIP_DEBUG);
      guard = writer.toByteArray();
    }
  }

  /** Changes a jar's entries in place. Only classes that differ from the last time cost work. */
  void applyTo(Map<String, byte[]> entries) {
    rewrites.keySet().retainAll(entries.keySet());
    entries.replaceAll((name, content) -> name.endsWith(".class") ? of(name, content) : content);
    entries.put(GUARD + ".class", guard);
  }

  private byte[] of(String name, byte[] content) {
    Rewrite known = rewrites.get(name);
    if (known == null || !Arrays.equals(known.before(), content)) {
      known = new Rewrite(content, rewrite(content));
      rewrites.put(name, known);
    }
    return known.after();
  }

  private static byte[] rewrite(byte[] content) {
    try {
      ClassReader reader = new ClassReader(content);
      ClassWriter writer = new ClassWriter(reader, 0);
      reader.accept(
          new ClassVisitor(Opcodes.ASM9, writer) {
            @Override
            public MethodVisitor visitMethod(
                int access, String name, String descriptor, String signature, String[] thrown) {
              return new BackJumps(super.visitMethod(access, name, descriptor, signature, thrown));
            }
          },
          0);
      return writer.toByteArray();
    } catch (RuntimeException fullOrNotAClass) {
      return content;
    }
  }

  /** The call takes nothing from the stack, so the method's frames stay true. */
  private static final class BackJumps extends MethodVisitor {
    private final Set<Label> passed = new HashSet<>();

    BackJumps(MethodVisitor next) {
      super(Opcodes.ASM9, next);
    }

    @Override
    public void visitLabel(Label label) {
      passed.add(label);
      super.visitLabel(label);
    }

    @Override
    public void visitJumpInsn(int opcode, Label target) {
      if (passed.contains(target)) {
        super.visitMethodInsn(Opcodes.INVOKESTATIC, GUARD, "turn", "()V", false);
      }
      super.visitJumpInsn(opcode, target);
    }
  }
}
