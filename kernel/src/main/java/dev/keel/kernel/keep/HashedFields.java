package dev.keel.kernel.keep;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * The fields whose own hash codes go into a class's, going by its bytecode. An entity that hashes
 * its id is cheap as a key, however much of the world its other fields reach.
 */
final class HashedFields {
  private static final String HASH_CODE = "hashCode";
  private static final String HASH_CODE_TYPE = "()I";

  private static final ClassValue<HashedFields> KNOWN =
      new ClassValue<>() {
        @Override
        protected HashedFields computeValue(Class<?> type) {
          return new HashedFields(type);
        }
      };

  private final Class<?> type;
  private final Set<String> names = new HashSet<>();
  private final Set<String> scanned = new HashSet<>();
  private boolean isGenerated;
  private boolean usesInherited;

  private HashedFields(Class<?> type) {
    this.type = type;
    scan(type, HASH_CODE, HASH_CODE_TYPE);
  }

  static HashedFields of(Class<?> type) {
    return KNOWN.get(type);
  }

  /** Whether the hash code of no other object goes into it. */
  boolean isByIdentity() {
    return !isGenerated && !usesInherited && names.isEmpty();
  }

  /** Unlike a record's generated method, one written by hand may look into arrays. */
  boolean isHandWritten() {
    return !isGenerated;
  }

  /**
   * @param field null for the contents that it has as a subclass of a collection
   */
  boolean includes(@Nullable String field) {
    return field == null ? usesInherited : isGenerated || names.contains(field);
  }

  private void scan(Class<?> from, String name, String descriptor) {
    Class<?> at = from;
    for (; !JdkValues.isJdk(at); at = at.getSuperclass()) {
      if (!scanned.add(at.getName() + "." + name + descriptor)) {
        return;
      }
      ClassReader file = ClassFiles.read(at);
      ClassNode parsed = new ClassNode();
      if (file != null) {
        file.accept(parsed, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
      }
      for (MethodNode method : parsed.methods) {
        if (method.name.equals(name) && method.desc.equals(descriptor)) {
          scan(at, method);
          return;
        }
      }
    }
    usesInherited |= name.equals(HASH_CODE) && CollectionKind.of(at) != null;
  }

  private void scan(Class<?> declarer, MethodNode method) {
    String self = declarer.getName().replace('.', '/');
    for (AbstractInsnNode step : method.instructions) {
      if (isOnlyAskedFor(step.getNext())) {
        continue;
      }
      if (step instanceof InvokeDynamicInsnNode call) {
        isGenerated |= call.name.equals(HASH_CODE);
      } else if (step instanceof FieldInsnNode field && field.getOpcode() == Opcodes.GETFIELD) {
        names.add(field.name);
      } else if (step instanceof MethodInsnNode call && call.owner.equals(self)) {
        scan(type, call.name, call.desc);
      } else if (step instanceof MethodInsnNode call && call.getOpcode() == Opcodes.INVOKESPECIAL) {
        scan(declarer.getSuperclass(), call.name, call.desc);
      }
    }
  }

  /** As {@code partner} is in {@code partner.id}, and {@code items} in {@code items.size()}. */
  private static boolean isOnlyAskedFor(@Nullable AbstractInsnNode next) {
    if (next instanceof MethodInsnNode call) {
      return call.getOpcode() != Opcodes.INVOKESTATIC
          && call.desc.startsWith("()")
          && !call.name.equals(HASH_CODE);
    }
    return next != null
        && (next.getOpcode() == Opcodes.GETFIELD
            || next.getOpcode() == Opcodes.ARRAYLENGTH
            || next.getOpcode() == Opcodes.IFNULL
            || next.getOpcode() == Opcodes.IFNONNULL);
  }
}
