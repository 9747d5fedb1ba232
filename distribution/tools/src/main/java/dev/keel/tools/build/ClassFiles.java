package dev.keel.tools.build;

import dev.keel.kernel.jar.JarCode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.signature.SignatureReader;
import org.objectweb.asm.signature.SignatureVisitor;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;

/** Reads class files. A class's name is its internal one, such as {@code demo/Game$Level}. */
final class ClassFiles {
  private static final int CLASS_TAG = 7;
  private static final int NAME_AND_TYPE_TAG = 12;
  private static final int METHOD_TYPE_TAG = 16;

  private ClassFiles() {}

  /** All of a class but its code. */
  static ClassNode outline(byte[] classFile) {
    ClassNode node = new ClassNode();
    reader(classFile).accept(node, ClassReader.SKIP_CODE);
    return node;
  }

  /** The package of a class, with dots. */
  static String packageOf(String name) {
    return JarCode.packageOf(name.replace('/', '.'));
  }

  /** The classes that it needs in order to run, or to be looked at by reflection. */
  static Set<String> references(byte[] classFile) {
    Set<String> found = new TreeSet<>();
    ClassReader reader = reader(classFile);
    char[] buffer = new char[reader.getMaxStringLength()];
    for (int item = 1; item < reader.getItemCount(); item++) {
      int at = reader.getItem(item);
      switch (at == 0 ? 0 : reader.readByte(at - 1)) {
        case CLASS_TAG ->
            addTypes(Type.getObjectType(reader.readUTF8(at, buffer)).getDescriptor(), found);
        case NAME_AND_TYPE_TAG -> addTypes(reader.readUTF8(at + 2, buffer), found);
        case METHOD_TYPE_TAG -> addTypes(reader.readUTF8(at, buffer), found);
        default -> {}
      }
    }
    ClassNode node = outline(classFile);
    add(node.signature, "", node.visibleAnnotations, found);
    node.fields.forEach(it -> add(it.signature, it.desc, it.visibleAnnotations, found));
    node.methods.forEach(it -> add(it.signature, it.desc, it.visibleAnnotations, found));
    return found;
  }

  /** Adds the classes that a descriptor or a generic signature names. */
  static void addTypes(@Nullable String signature, Set<String> into) {
    if (signature != null && signature.indexOf(';') >= 0) {
      new SignatureReader(signature)
          .accept(
              new SignatureVisitor(Opcodes.ASM9) {
                private final Deque<String> open = new ArrayDeque<>();

                @Override
                public void visitClassType(String name) {
                  open.push(name);
                  into.add(name);
                }

                @Override
                public void visitInnerClassType(String name) {
                  visitClassType(open.pop() + "$" + name);
                }

                @Override
                public void visitEnd() {
                  open.pop();
                }
              });
    }
  }

  /** ASM refuses versions that it has not heard of, although the parts read here never change. */
  static ClassReader reader(byte[] classFile) {
    byte[] bytes = classFile.clone();
    bytes[6] = 0;
    bytes[7] = Opcodes.V17;
    return new ClassReader(bytes);
  }

  private static void add(
      @Nullable String signature,
      String descriptor,
      @Nullable List<AnnotationNode> annotations,
      Set<String> into) {
    addTypes(signature, into);
    addTypes(descriptor, into);
    if (annotations != null) {
      annotations.forEach(annotation -> addTypes(annotation.desc, into));
    }
  }
}
