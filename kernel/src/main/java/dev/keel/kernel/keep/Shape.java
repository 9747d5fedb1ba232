package dev.keel.kernel.keep;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;

/**
 * What a capture remembers of a class.
 *
 * @param origin for an anonymous class, whose name is only a number, what it extends and where it
 *     is declared; otherwise empty
 * @param members its captured fields, those of superclasses first
 */
record Shape(String name, String origin, List<Member> members) {
  /** A field, with the names of the class that declares it and of its erased type. */
  record Member(String owner, String name, String type) {}

  static Shape of(Class<?> type, List<Field> fields) {
    List<Member> members = new ArrayList<>();
    for (Field field : fields) {
      members.add(
          new Member(
              field.getDeclaringClass().getName(), field.getName(), field.getType().getName()));
    }
    return new Shape(type.getName(), originOf(type), List.copyOf(members));
  }

  private static String originOf(Class<?> type) {
    if (!type.isAnonymousClass()) {
      return "";
    }
    Class<?>[] interfaces = type.getInterfaces();
    Class<?> base = interfaces.length > 0 ? interfaces[0] : type.getSuperclass();
    Method method = type.getEnclosingMethod();
    return base.getName() + " in " + (method == null ? "<init>" : method.getName());
  }
}
