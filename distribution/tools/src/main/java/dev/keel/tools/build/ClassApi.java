package dev.keel.tools.build;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InnerClassNode;
import org.objectweb.asm.tree.MethodNode;

/** What the compiler can learn about a class while it compiles another. */
final class ClassApi {
  final String name;
  final String simpleName;

  /** Whether it is declared in a method or an expression, where no other file can see it. */
  final boolean local;

  /** Its superclass and interfaces. */
  final List<String> supertypes = new ArrayList<>();

  /** Whether it is anonymous, and its constructor's parameters are named after its superclass's. */
  final boolean borrowsParameters;

  /**
   * What matters to code that names none of its members: modifiers, supertypes, an enum's
   * constants, a record's components, and the methods of an interface, which a lambda may
   * implement.
   */
  final Part header = new Part();

  /** Its fields and methods by name. Constructors go by the class's. */
  final Map<String, Part> members = new HashMap<>();

  /** The names of the methods that a subclass inherits. */
  final Set<String> inheritable = new HashSet<>();

  /** Some declarations of a class. */
  static final class Part {
    /** The classes that they name. */
    final Set<String> types = new HashSet<>();

    private final List<Consumer<ClassVisitor>> declarations = new ArrayList<>();

    boolean sameAs(@Nullable Part other) {
      return other != null && Arrays.equals(bytes(), other.bytes());
    }

    private void add(Consumer<ClassVisitor> declaration, @Nullable String... signatures) {
      declarations.add(declaration);
      for (String signature : signatures) {
        ClassFiles.addTypes(signature, types);
      }
    }

    /** A class file of these alone misses no attribute, and compares constants bit for bit. */
    private byte[] bytes() {
      ClassWriter writer = new ClassWriter(0);
      declarations.forEach(declaration -> declaration.accept(writer));
      return writer.toByteArray();
    }
  }

  ClassApi(byte[] classFile) {
    ClassNode node = ClassFiles.outline(classFile);
    name = node.name;
    node.innerClasses.removeIf(inner -> !inner.name.equals(node.name));
    InnerClassNode nesting = node.innerClasses.isEmpty() ? null : node.innerClasses.get(0);
    boolean anonymous = nesting != null && nesting.innerName == null;
    local = node.outerClass != null;
    simpleName =
        nesting == null || anonymous
            ? name.substring(name.lastIndexOf('/') + 1)
            : nesting.innerName;
    supertypes.add(node.superName);
    supertypes.addAll(node.interfaces);
    borrowsParameters =
        anonymous
            && node.methods.stream().anyMatch(it -> isConstructor(it) && hasArguments(it, node));

    node.fields.forEach(this::add);
    for (MethodNode method : node.methods) {
      add(method, (node.access & Opcodes.ACC_INTERFACE) != 0);
    }
    node.fields.clear();
    node.methods.clear();
    node.nestMembers = null;
    node.sourceFile = null;
    header.add(node::accept, node.signature);
    header.types.addAll(supertypes);
    if (nesting != null && nesting.outerName != null) {
      header.types.add(nesting.outerName);
    }
    if (node.permittedSubclasses != null) {
      header.types.addAll(node.permittedSubclasses);
    }
    if (node.recordComponents != null) {
      node.recordComponents.forEach(it -> header.add(none -> {}, it.descriptor, it.signature));
    }
  }

  private void add(FieldNode field) {
    if ((field.access & Opcodes.ACC_SYNTHETIC) == 0) {
      if ((field.access & Opcodes.ACC_PRIVATE) != 0) {
        field.value = null;
      }
      Part part = (field.access & Opcodes.ACC_ENUM) != 0 ? header : member(field.name);
      part.add(field::accept, field.desc, field.signature);
    }
  }

  private void add(MethodNode method, boolean ofInterface) {
    if ((method.access & Opcodes.ACC_SYNTHETIC) != 0 || method.name.equals("<clinit>")) {
      return;
    }
    boolean inherited = (method.access & Opcodes.ACC_PRIVATE) == 0 && !isConstructor(method);
    Part part;
    if (ofInterface && inherited && (method.access & Opcodes.ACC_STATIC) == 0) {
      part = header;
    } else {
      part = member(isConstructor(method) ? simpleName : method.name);
      if (inherited) {
        inheritable.add(method.name);
      }
    }
    part.add(method::accept, method.desc, method.signature);
    part.types.addAll(method.exceptions);
  }

  private Part member(String memberName) {
    return members.computeIfAbsent(memberName, key -> new Part());
  }

  private static boolean isConstructor(MethodNode method) {
    return method.name.equals("<init>");
  }

  /** Each captured variable, and the enclosing instance, takes a parameter and a field. */
  private static boolean hasArguments(MethodNode constructor, ClassNode owner) {
    return Type.getArgumentCount(constructor.desc)
        > owner.fields.stream().filter(field -> field.name.matches("(this|val)\\$.*")).count();
  }
}
