package dev.keel.kernel.keep;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;

/** The bytecode of one constructor, from which assignments to fields can be cut. */
final class ConstructorCode {
  private final ClassNode owner;
  private final MethodNode method;
  private final AbstractInsnNode[] code;
  private final Frame<BasicValue>[] frames;
  private final BasicValue self;

  ConstructorCode(ClassNode owner, MethodNode method) throws AnalyzerException {
    this.owner = owner;
    this.method = method;
    this.code = method.instructions.toArray();
    BasicValue receiver = new BasicValue(Type.getObjectType(owner.name));
    this.self = receiver;
    BasicInterpreter tracksThis =
        new BasicInterpreter(Opcodes.ASM9) {
          @Override
          public BasicValue newParameterValue(boolean isInstanceMethod, int local, Type type) {
            return local == 0 ? receiver : newValue(type);
          }
        };
    this.frames = new Analyzer<>(tracksThis).analyze(owner.name, method);
  }

  boolean takesNothing() {
    return method.desc.equals("()V");
  }

  /** Whether it starts with {@code super(...)} and not with {@code this(...)}. */
  boolean callsSuper() {
    for (int i = 0; i < code.length; i++) {
      if (code[i] instanceof MethodInsnNode call
          && call.name.equals("<init>")
          && isThis(i, Type.getArgumentCount(call.desc))) {
        return !call.owner.equals(owner.name);
      }
    }
    return true;
  }

  /** Whether it sets the field, itself or through the methods of its class. */
  boolean assigns(String field) {
    List<MethodNode> reached = new ArrayList<>(List.of(method));
    for (int i = 0; i < reached.size(); i++) {
      for (AbstractInsnNode instruction : reached.get(i).instructions) {
        if (isStore(instruction, field)) {
          return true;
        }
        if (instruction instanceof MethodInsnNode call && call.owner.equals(owner.name)) {
          for (MethodNode callee : owner.methods) {
            if (callee.name.equals(call.name)
                && callee.desc.equals(call.desc)
                && !reached.contains(callee)) {
              reached.add(callee);
            }
          }
        }
      }
    }
    return false;
  }

  /** The first value given to the field, if that always happens and needs no unknown variable. */
  @Nullable Expression expressionFor(String field) {
    int end = storeOf(field);
    if (end < 0) {
      return null;
    }
    int start = end;
    while (start > 0 && (frames[start] == null || frames[start].getStackSize() > 0)) {
      start--;
    }
    if (!alwaysRuns(start)) {
      return null;
    }
    List<AbstractInsnNode> instructions = List.of(code).subList(start, end);
    Map<Integer, FieldInsnNode> standIns = new HashMap<>();
    for (AbstractInsnNode instruction : instructions) {
      if (instruction instanceof IincInsnNode) {
        return null;
      }
      if (instruction instanceof VarInsnNode variable && variable.var != 0) {
        FieldInsnNode standIn = finalFieldHolding(variable.var);
        if (standIn == null) {
          return null;
        }
        standIns.put(variable.var, standIn);
      }
    }
    return new Expression(instructions, standIns);
  }

  /** After {@code this.size = size}, a final {@code size} still holds the real argument. */
  private @Nullable FieldInsnNode finalFieldHolding(int variable) {
    for (AbstractInsnNode instruction : code) {
      int opcode = instruction.getOpcode();
      if ((instruction instanceof IincInsnNode increment && increment.var == variable)
          || (opcode >= Opcodes.ISTORE
              && opcode <= Opcodes.ASTORE
              && ((VarInsnNode) instruction).var == variable)) {
        return null;
      }
    }
    for (FieldNode field : owner.fields) {
      int store = (field.access & Opcodes.ACC_FINAL) == 0 ? -1 : storeOf(field.name);
      if (store > 0 && alwaysRuns(store)) {
        int source = store - 1;
        // Newer compilers check the enclosing instance: load, dup, requireNonNull, pop.
        if (code[source].getOpcode() == Opcodes.POP && field.name.startsWith("this$")) {
          source -= 3;
        }
        if (code[source] instanceof VarInsnNode load && load.var == variable) {
          return (FieldInsnNode) code[store];
        }
      }
    }
    return null;
  }

  private int storeOf(String field) {
    for (int i = 0; i < code.length; i++) {
      if (isStore(code[i], field) && isThis(i, 1)) {
        return i;
      }
    }
    return -1;
  }

  private boolean isStore(AbstractInsnNode instruction, String field) {
    return instruction.getOpcode() == Opcodes.PUTFIELD
        && instruction instanceof FieldInsnNode store
        && store.owner.equals(owner.name)
        && store.name.equals(field);
  }

  /** Whether {@code this} lies so far below the top of the stack before an instruction. */
  private boolean isThis(int index, int depth) {
    Frame<BasicValue> frame = frames[index];
    return frame != null && self.equals(frame.getStack(frame.getStackSize() - 1 - depth));
  }

  /** Whether nothing before the instruction can jump past it or return. */
  private boolean alwaysRuns(int index) {
    for (int i = 0; i < index; i++) {
      List<LabelNode> targets = new ArrayList<>();
      if (code[i].getOpcode() == Opcodes.RETURN) {
        return false;
      } else if (code[i] instanceof JumpInsnNode jump) {
        targets.add(jump.label);
      } else if (code[i] instanceof TableSwitchInsnNode table) {
        targets.addAll(table.labels);
        targets.add(table.dflt);
      } else if (code[i] instanceof LookupSwitchInsnNode lookup) {
        targets.addAll(lookup.labels);
        targets.add(lookup.dflt);
      }
      for (LabelNode target : targets) {
        if (method.instructions.indexOf(target) > index) {
          return false;
        }
      }
    }
    return true;
  }
}
