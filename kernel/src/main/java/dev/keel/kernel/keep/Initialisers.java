package dev.keel.kernel.keep;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;

/**
 * The initialisers of one class's fields. The compiler copies a field's initialiser into every
 * constructor that calls {@code super}, so an assignment on which they all agree is taken for one.
 */
final class Initialisers {
  private static final Loss NO_FILE = Loss.of("its class file cannot be read");

  private static final ClassValue<Initialisers> BY_CLASS =
      new ClassValue<>() {
        @Override
        protected Initialisers computeValue(Class<?> type) {
          return new Initialisers(type);
        }
      };

  private final Class<?> type;
  private final ExpressionCompiler compiler;
  private final Map<String, Initialiser> known = new HashMap<>();
  private final List<ConstructorCode> constructors = new ArrayList<>();
  private final ClassNode code = new ClassNode();
  private boolean readable;

  private Initialisers(Class<?> type) {
    this.type = type;
    this.compiler = new ExpressionCompiler(type);
    ClassReader file = ClassFiles.read(type);
    if (file == null) {
      return;
    }
    try {
      file.accept(code, ClassReader.SKIP_DEBUG | ClassReader.EXPAND_FRAMES);
      for (MethodNode method : code.methods) {
        if (method.name.equals("<init>")) {
          constructors.add(new ConstructorCode(code, method));
        }
      }
      readable = true;
    } catch (AnalyzerException | RuntimeException e) {
      readable = false;
    }
  }

  static Initialiser of(Field field) {
    return BY_CLASS.get(field.getDeclaringClass()).get(field);
  }

  private synchronized Initialiser get(Field field) {
    Initialiser initialiser = known.get(field.getName());
    if (initialiser == null) {
      try {
        initialiser = readable ? find(field) : new Initialiser.Fixed(NO_FILE);
      } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
        initialiser = new Initialiser.Fixed(Loss.thrown("extracting its initialiser", e));
      }
      known.put(field.getName(), initialiser);
    }
    return initialiser;
  }

  private Initialiser find(Field field) throws ReflectiveOperationException {
    Expression common = null;
    Expression ofDefault = null;
    boolean agreed = true;
    boolean assigned = false;
    for (ConstructorCode constructor : constructors) {
      assigned |= constructor.assigns(field.getName());
      Expression expression = constructor.expressionFor(field.getName());
      if (constructor.takesNothing()) {
        ofDefault = expression;
      }
      if (constructor.callsSuper()) {
        agreed &= expression != null && (common == null || common.isLike(expression));
        common = expression;
      }
    }
    Expression chosen = agreed ? common : ofDefault;
    if (chosen == null) {
      return assigned
          ? new Initialiser.Fixed(Initialiser.FROM_ARGUMENTS)
          : new Initialiser.Absent(field.getType());
    }
    if (chosen.isLiteral()) {
      return new Initialiser.Fixed(chosen.literal(field.getType()));
    }
    List<Field> arguments = new ArrayList<>();
    for (FieldInsnNode standIn : chosen.standIns().values()) {
      arguments.add(type.getDeclaredField(standIn.name));
    }
    return arguments.contains(field)
        ? new Initialiser.Fixed(Initialiser.FROM_ARGUMENTS)
        : new Initialiser.Compiled(compiler.compile(chosen, field.getType()), arguments);
  }
}
