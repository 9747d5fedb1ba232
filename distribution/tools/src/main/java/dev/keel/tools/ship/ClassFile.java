package dev.keel.tools.ship;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** What one class refers to. Names of classes are internal ones, with slashes. */
final class ClassFile {
  private static final Pattern DESCRIBED = Pattern.compile("L([^;<:]++)[;<]");
  private static final int TEXT_TAG = 1;
  private static final int CLASS_TAG = 7;

  /** A method as a call names it. The signature is its name and descriptor. */
  record Call(String owner, String signature) {}

  /**
   * A method's code.
   *
   * @param required the services that it requires by a class literal
   */
  record Method(Call name, Set<Call> calls, Set<String> required) {}

  private final ClassReader reader;
  private final Set<String> types = new HashSet<>();

  ClassFile(byte[] bytes) throws IOException {
    try {
      // ASM refuses versions that it has not heard of, although the parts read here never change.
      byte[] known = bytes.clone();
      known[7] = Opcodes.V17;
      reader = new ClassReader(known);
      readConstants(known);
    } catch (RuntimeException e) {
      throw new IOException("it is no class file", e);
    }
  }

  /** The package of a class, with dots. */
  static String packageOf(String type) {
    return type.substring(0, Math.max(0, type.lastIndexOf('/'))).replace('/', '.');
  }

  String name() {
    return reader.getClassName();
  }

  /** Every type that it names, also in a signature or an annotation. */
  Set<String> types() {
    return types;
  }

  List<String> parents() {
    List<String> parents = new ArrayList<>(List.of(reader.getInterfaces()));
    if (reader.getSuperName() != null) {
      parents.add(reader.getSuperName());
    }
    return parents;
  }

  List<Method> methods() {
    List<Method> methods = new ArrayList<>();
    ClassVisitor visitor =
        new ClassVisitor(Opcodes.ASM9) {
          @Override
          public MethodVisitor visitMethod(
              int access,
              String name,
              String type,
              @Nullable String signature,
              String @Nullable [] thrown) {
            methods.add(
                new Method(new Call(name(), name + type), new HashSet<>(), new HashSet<>()));
            return new CodeReader(methods.get(methods.size() - 1));
          }
        };
    reader.accept(visitor, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
    return methods;
  }

  private void readConstants(byte[] bytes) throws IOException {
    char[] buffer = new char[reader.getMaxStringLength()];
    for (int item = 1; item < reader.getItemCount(); item++) {
      int at = reader.getItem(item);
      int tag = at == 0 ? 0 : bytes[at - 1];
      if (tag == CLASS_TAG) {
        types.add(reader.readUTF8(at, buffer));
      } else if (tag == TEXT_TAG && "(L[<".indexOf(bytes[at + 2]) >= 0) {
        String text =
            new DataInputStream(new ByteArrayInputStream(bytes, at, bytes.length - at)).readUTF();
        DESCRIBED.matcher(text).results().forEach(found -> types.add(found.group(1)));
      }
    }
  }

  private static final class CodeReader extends MethodVisitor {
    private final Method method;
    private @Nullable String literal;

    CodeReader(Method method) {
      super(Opcodes.ASM9);
      this.method = method;
    }

    @Override
    public void visitLdcInsn(Object value) {
      literal = value instanceof Type type ? type.getInternalName() : null;
    }

    @Override
    public void visitMethodInsn(int op, String owner, String name, String type, boolean itf) {
      method.calls().add(new Call(owner, name + type));
      if (literal != null && name.equals("require")) {
        method.required().add(literal);
      }
      literal = null;
    }

    @Override
    public void visitInvokeDynamicInsn(String name, String type, Handle by, Object... arguments) {
      for (Object argument : arguments) {
        if (argument instanceof Handle target) {
          method.calls().add(new Call(target.getOwner(), target.getName() + target.getDesc()));
        }
      }
    }
  }
}
