package dev.keel.kernel.keep;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.LabelNode;

/**
 * Turns an expression from a constructor into a method of its own. The method's class is a hidden
 * nestmate of the original, so it may use private members and goes when its loader does.
 */
final class ExpressionCompiler {
  private static final int PUBLIC_STATIC = Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC;

  private final Class<?> owner;
  private final String ownerName;
  private MethodHandles.@Nullable Lookup lookup;

  ExpressionCompiler(Class<?> owner) {
    this.owner = owner;
    this.ownerName = Type.getInternalName(owner);
  }

  /** A static method that takes an object of the class and returns the expression's value. */
  Method compile(Expression expression, Class<?> result) throws ReflectiveOperationException {
    ClassWriter file = begin("$$Initialiser");
    String descriptor = Type.getMethodDescriptor(Type.getType(result), Type.getType(owner));
    MethodVisitor method = file.visitMethod(PUBLIC_STATIC, "value", descriptor, null, null);
    MethodVisitor relocated = new Relocation(method, expression.standIns());
    Map<LabelNode, LabelNode> labels = new HashMap<>();
    for (AbstractInsnNode instruction : expression.instructions()) {
      if (instruction instanceof LabelNode label) {
        labels.put(label, new LabelNode());
      }
    }
    for (AbstractInsnNode instruction : expression.instructions()) {
      instruction.clone(labels).accept(relocated);
    }
    method.visitInsn(Type.getType(result).getOpcode(Opcodes.IRETURN));
    method.visitMaxs(0, 0);
    return fullAccess()
        .defineHiddenClass(file.toByteArray(), true, MethodHandles.Lookup.ClassOption.NESTMATE)
        .lookupClass()
        .getMethod("value", owner);
  }

  /** Only code in a class's own module may add a nestmate, so a class is put there to ask. */
  private MethodHandles.Lookup fullAccess() throws ReflectiveOperationException {
    if (lookup == null) {
      MethodHandles.Lookup outside = MethodHandles.privateLookupIn(owner, MethodHandles.lookup());
      String descriptor = Type.getMethodDescriptor(Type.getType(MethodHandles.Lookup.class));
      ClassWriter file = begin("$$Lookup");
      MethodVisitor method = file.visitMethod(PUBLIC_STATIC, "lookup", descriptor, null, null);
      method.visitMethodInsn(
          Opcodes.INVOKESTATIC,
          Type.getInternalName(MethodHandles.class),
          "lookup",
          descriptor,
          false);
      method.visitInsn(Opcodes.ARETURN);
      method.visitMaxs(0, 0);
      Object inside = outside.defineClass(file.toByteArray()).getMethod("lookup").invoke(null);
      lookup = MethodHandles.privateLookupIn(owner, (MethodHandles.Lookup) inside);
    }
    return lookup;
  }

  private ClassWriter begin(String suffix) {
    ClassWriter file = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    int access = Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL | Opcodes.ACC_SYNTHETIC;
    file.visit(Opcodes.V17, access, ownerName + suffix, null, "java/lang/Object", null);
    return file;
  }

  /** Adapts a constructor's instructions to a static method whose only variable is the object. */
  private final class Relocation extends MethodVisitor {
    private final Map<Integer, FieldInsnNode> standIns;

    Relocation(MethodVisitor method, Map<Integer, FieldInsnNode> standIns) {
      super(Opcodes.ASM9, method);
      this.standIns = standIns;
    }

    @Override
    public void visitFrame(int type, int localCount, Object[] locals, int size, Object[] stack) {
      super.visitFrame(type, 1, new Object[] {ownerName}, size, stack);
    }

    @Override
    public void visitVarInsn(int opcode, int variable) {
      super.visitVarInsn(Opcodes.ALOAD, 0);
      FieldInsnNode standIn = standIns.get(variable);
      if (standIn != null) {
        super.visitFieldInsn(Opcodes.GETFIELD, ownerName, standIn.name, standIn.desc);
      }
    }

    /** In {@code a = b = 5}, the value for {@code a} must not overwrite a carried {@code b}. */
    @Override
    public void visitFieldInsn(int opcode, String declarer, String name, String descriptor) {
      if (opcode == Opcodes.PUTFIELD && declarer.equals(ownerName)) {
        super.visitInsn(Type.getType(descriptor).getSize() == 2 ? Opcodes.POP2 : Opcodes.POP);
        super.visitInsn(Opcodes.POP);
      } else {
        super.visitFieldInsn(opcode, declarer, name, descriptor);
      }
    }

    // Classes compiled for older Java reach their private methods with invokespecial.

    @Override
    public void visitMethodInsn(
        int opcode, String declarer, String name, String descriptor, boolean isInterface) {
      boolean isPrivate =
          opcode == Opcodes.INVOKESPECIAL && declarer.equals(ownerName) && !name.equals("<init>");
      super.visitMethodInsn(
          isPrivate ? Opcodes.INVOKEVIRTUAL : opcode, declarer, name, descriptor, isInterface);
    }

    @Override
    public void visitInvokeDynamicInsn(
        String name, String descriptor, Handle bootstrap, Object... arguments) {
      Object[] adapted = arguments.clone();
      for (int i = 0; i < adapted.length; i++) {
        if (adapted[i] instanceof Handle body && body.getTag() == Opcodes.H_INVOKESPECIAL) {
          adapted[i] =
              new Handle(
                  Opcodes.H_INVOKEVIRTUAL, body.getOwner(), body.getName(), body.getDesc(), false);
        }
      }
      super.visitInvokeDynamicInsn(name, descriptor, bootstrap, adapted);
    }
  }
}
