package dev.keel.kernel.keep;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * The instructions of an assignment to a field, from the load of {@code this} up to the store.
 *
 * @param standIns for each variable that they read, the store to the final field that equals it
 */
record Expression(List<AbstractInsnNode> instructions, Map<Integer, FieldInsnNode> standIns) {

  /** Whether both are the same source text, as far as the bytecode shows. */
  boolean isLike(Expression other) {
    return outline().equals(other.outline());
  }

  boolean isLiteral() {
    if (instructions.size() != 2) {
      return false;
    }
    AbstractInsnNode push = instructions.get(1);
    return push instanceof LdcInsnNode load
        ? load.cst instanceof Number || load.cst instanceof String
        : push.getOpcode() >= Opcodes.ACONST_NULL && push.getOpcode() <= Opcodes.SIPUSH;
  }

  /** The value of an expression that {@linkplain #isLiteral is a literal}. */
  @Nullable Object literal(Class<?> type) {
    AbstractInsnNode push = instructions.get(1);
    int opcode = push.getOpcode();
    if (opcode == Opcodes.ACONST_NULL) {
      return null;
    } else if (push instanceof LdcInsnNode load) {
      if (load.cst instanceof String text) {
        return text.intern();
      }
      return load.cst instanceof Integer value ? narrow(value, type) : load.cst;
    } else if (push instanceof IntInsnNode small) {
      return narrow(small.operand, type);
    } else if (opcode <= Opcodes.ICONST_5) {
      return narrow(opcode - Opcodes.ICONST_0, type);
    } else if (opcode <= Opcodes.LCONST_1) {
      return (long) opcode - Opcodes.LCONST_0;
    } else if (opcode <= Opcodes.FCONST_2) {
      return (float) (opcode - Opcodes.FCONST_0);
    }
    return (double) (opcode - Opcodes.DCONST_0);
  }

  private static Object narrow(int value, Class<?> type) {
    if (type == boolean.class) {
      return value != 0;
    } else if (type == char.class) {
      return (char) value;
    } else if (type == byte.class) {
      return (byte) value;
    } else if (type == short.class) {
      return (short) value;
    }
    return value;
  }

  private List<Object> outline() {
    List<Object> outline = new ArrayList<>();
    for (AbstractInsnNode instruction : instructions) {
      if (instruction.getOpcode() < 0) {
        continue;
      }
      outline.add(instruction.getOpcode());
      if (instruction instanceof LdcInsnNode load) {
        outline.add(load.cst);
      } else if (instruction instanceof IntInsnNode small) {
        outline.add(small.operand);
      } else if (instruction instanceof TypeInsnNode type) {
        outline.add(type.desc);
      } else if (instruction instanceof FieldInsnNode field) {
        outline.add(List.of(field.owner, field.name));
      } else if (instruction instanceof MethodInsnNode call) {
        outline.add(List.of(call.owner, call.name, call.desc));
      } else if (instruction instanceof VarInsnNode variable) {
        FieldInsnNode standIn = standIns.get(variable.var);
        outline.add(standIn == null ? "this" : standIn.name);
      } else if (instruction instanceof InvokeDynamicInsnNode dynamic) {
        for (Object argument : dynamic.bsmArgs) {
          // Each constructor has its own copy of a lambda's body, under another name.
          boolean isBody = argument instanceof Handle body && body.getName().startsWith("lambda$");
          outline.add(isBody ? "lambda" : argument);
        }
      }
    }
    return outline;
  }
}
