package dev.keel.kernel.service;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Writes a {@link Forwarder} for an interface. Unlike a proxy it neither boxes nor allocates. */
final class ForwarderGenerator {
  private static final String BASE = Type.getInternalName(Forwarder.class);

  private static final String CHAINED =
      "(Ljava/lang/Object;Ljava/lang/Object;L" + BASE + ";)Ljava/lang/Object;";

  private ForwarderGenerator() {}

  static Class<? extends Forwarder> define(Class<?> service) {
    String name = Forwarder.CLASS_PREFIX + service.getName();
    Class<?> type = new Loader(service.getClassLoader()).define(name, write(name, service));
    return type.asSubclass(Forwarder.class);
  }

  static Forwarder instantiate(Class<? extends Forwarder> type) {
    try {
      return type.getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("no " + type.getName() + " can be made", e);
    }
  }

  private static byte[] write(String name, Class<?> service) {
    String owner = Type.getInternalName(service);
    ClassWriter out = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    int access = Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL | Opcodes.ACC_SYNTHETIC;
    out.visit(Opcodes.V17, access, name.replace('.', '/'), null, BASE, new String[] {owner});
    MethodVisitor constructor = out.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null);
    constructor.visitVarInsn(Opcodes.ALOAD, 0);
    constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, BASE, "<init>", "()V", false);
    constructor.visitInsn(Opcodes.RETURN);
    constructor.visitMaxs(0, 0);

    Set<String> written = new HashSet<>();
    for (Method method : service.getMethods()) {
      String descriptor = Type.getMethodDescriptor(method);
      if (Modifier.isStatic(method.getModifiers()) || !written.add(method.getName() + descriptor)) {
        continue;
      }
      MethodVisitor code =
          out.visitMethod(Opcodes.ACC_PUBLIC, method.getName(), descriptor, null, null);
      code.visitVarInsn(Opcodes.ALOAD, 0);
      code.visitMethodInsn(
          Opcodes.INVOKESTATIC, BASE, "target", "(L" + BASE + ";)Ljava/lang/Object;", false);
      boolean chains =
          method.getReturnType().isInterface() && method.getReturnType().isAssignableFrom(service);
      if (chains) {
        code.visitInsn(Opcodes.DUP);
      }
      int local = 1;
      for (Type parameter : Type.getArgumentTypes(descriptor)) {
        code.visitVarInsn(parameter.getOpcode(Opcodes.ILOAD), local);
        local += parameter.getSize();
      }
      code.visitMethodInsn(Opcodes.INVOKEINTERFACE, owner, method.getName(), descriptor, true);
      if (chains) {
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitMethodInsn(Opcodes.INVOKESTATIC, BASE, "chained", CHAINED, false);
      }
      code.visitInsn(Type.getReturnType(descriptor).getOpcode(Opcodes.IRETURN));
      code.visitMaxs(0, 0);
    }
    return out.toByteArray();
  }

  /** Sees what the interface sees, and the base class, which no bundle does. */
  private static final class Loader extends ClassLoader {
    Loader(@Nullable ClassLoader ofService) {
      super(ofService);
    }

    Class<?> define(String name, byte[] bytes) {
      return defineClass(name, bytes, 0, bytes.length);
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      return name.equals(Forwarder.class.getName())
          ? Forwarder.class
          : super.loadClass(name, resolve);
    }
  }
}
