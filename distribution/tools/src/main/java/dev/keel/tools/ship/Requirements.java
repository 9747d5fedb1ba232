package dev.keel.tools.ship;

import dev.keel.tools.ship.ClassFile.Call;
import dev.keel.tools.ship.ClassFile.Method;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Finds the services that code requires, itself or through the methods of the API that it calls. A
 * game that calls {@code Loading.texture} needs {@code Assets} without ever naming it.
 */
final class Requirements {
  private final Map<String, List<Method>> apiBySignature = new HashMap<>();
  private final Map<String, List<String>> apiParents = new HashMap<>();

  Requirements(Jar api) {
    for (ClassFile type : api.classes()) {
      apiParents.put(type.name(), type.parents());
      for (Method method : type.methods()) {
        apiBySignature
            .computeIfAbsent(method.name().signature(), key -> new ArrayList<>())
            .add(method);
      }
    }
  }

  /**
   * @param served packages of the API that this code serves. Its calls into them are made for its
   *     callers, who answer for what those require.
   */
  Set<String> of(List<Jar> jars, Set<String> served) {
    Map<String, List<String>> parents = new HashMap<>(apiParents);
    Deque<Method> open = new ArrayDeque<>();
    for (Jar jar : jars) {
      for (ClassFile type : jar.classes()) {
        parents.put(type.name(), type.parents());
        open.addAll(type.methods());
      }
    }
    Set<String> required = new TreeSet<>();
    Set<Call> followed = new HashSet<>();
    while (!open.isEmpty()) {
      Method method = open.pop();
      required.addAll(method.required());
      for (Call call : method.calls()) {
        if (!parents.containsKey(call.owner()) || !followed.add(call)) {
          continue;
        }
        for (Method callee : apiBySignature.getOrDefault(call.signature(), List.of())) {
          String owner = callee.name().owner();
          boolean related = isA(call.owner(), owner, parents) || isA(owner, call.owner(), parents);
          if (related && !served.contains(ClassFile.packageOf(owner))) {
            open.add(callee);
          }
        }
      }
    }
    return required;
  }

  private static boolean isA(String type, String ancestor, Map<String, List<String>> parents) {
    return type.equals(ancestor)
        || parents.getOrDefault(type, List.of()).stream()
            .anyMatch(parent -> isA(parent, ancestor, parents));
  }
}
