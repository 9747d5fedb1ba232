package dev.keel.testkit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InnerClassNode;

/**
 * Lets a plugin be nested in its test. The JVM needs the class around it, but a bundle cannot link
 * to JUnit, so that class is emptied of all but its word on what is nested in it.
 */
final class TestClasses {
  private TestClasses() {}

  /** Changes nothing unless the plugin is nested in a class that uses JUnit. */
  static void hollowOutAround(Class<?> plugin, Map<String, byte[]> files) {
    List<String> outers = new ArrayList<>();
    for (Class<?> at = plugin.getEnclosingClass(); at != null; at = at.getEnclosingClass()) {
      byte[] bytes = files.get(nameOf(at) + ".class");
      if (bytes != null && new String(bytes, ISO_8859_1).contains("org/junit/")) {
        outers.add(nameOf(at));
      }
    }
    if (outers.isEmpty()) {
      return;
    }
    // A class file lists every nested class that it refers to.
    List<String> needed = new ArrayList<>(List.of(nameOf(plugin)));
    for (int i = 0; i < needed.size(); i++) {
      ClassNode type = outers.contains(needed.get(i)) ? null : read(files, needed.get(i));
      for (InnerClassNode inner : type == null ? List.<InnerClassNode>of() : type.innerClasses) {
        if (!needed.contains(inner.name)) {
          needed.add(inner.name);
        }
      }
    }
    for (String outer : outers) {
      ClassNode type = read(files, outer);
      if (type != null) {
        files.put(outer + ".class", hollow(type, needed));
      }
    }
  }

  private static byte[] hollow(ClassNode type, List<String> needed) {
    ClassWriter shell = new ClassWriter(0);
    shell.visit(type.version, type.access, type.name, null, "java/lang/Object", null);
    if (type.nestHostClass != null) {
      shell.visitNestHost(type.nestHostClass);
    } else if (type.nestMembers != null) {
      type.nestMembers.stream().filter(needed::contains).forEach(shell::visitNestMember);
    }
    type.innerClasses.stream()
        .filter(inner -> needed.contains(inner.name))
        .forEach(inner -> inner.accept(shell));
    return shell.toByteArray();
  }

  private static @Nullable ClassNode read(Map<String, byte[]> files, String name) {
    byte[] bytes = files.get(name + ".class");
    if (bytes == null) {
      return null;
    }
    ClassNode type = new ClassNode(Opcodes.ASM9);
    new ClassReader(bytes).accept(type, ClassReader.SKIP_CODE);
    return type;
  }

  private static String nameOf(Class<?> type) {
    return type.getName().replace('.', '/');
  }
}
