package dev.keel.kernel.plugin;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Says what a bundle waits for, and recognises bundles that wait for each other. */
final class Waiting {
  private Waiting() {}

  /** Empty if it waits for nothing. */
  static String explain(Tenant tenant, List<Tenant> all) {
    List<String> missing = tenant.missing();
    if (missing.isEmpty()) {
      return "";
    }
    String reason = "it needs " + String.join(" and ", missing);
    List<Tenant> path = new ArrayList<>(List.of(tenant));
    if (closesCycle(path, all, new HashSet<>())) {
      return (reason + ", and the required services form a cycle: ")
          + path.stream().map(Tenant::name).collect(Collectors.joining(" -> "))
          + "; make one of them optional";
    }
    return reason + ", which no running bundle provides";
  }

  private static boolean closesCycle(List<Tenant> path, List<Tenant> all, Set<Tenant> seen) {
    for (String service : path.get(path.size() - 1).missing()) {
      for (Tenant other : all) {
        if (wouldProvide(other, service) && seen.add(other)) {
          path.add(other);
          if (other == path.get(0) || closesCycle(path, all, seen)) {
            return true;
          }
          path.remove(path.size() - 1);
        }
      }
    }
    return false;
  }

  /** A start that was cut short has published nothing, so its bytecode has to tell. */
  private static boolean wouldProvide(Tenant tenant, String service) {
    boolean cutShort = tenant.runs.stream().anyMatch(run -> run.plugin == null);
    return tenant.published().contains(service)
        || (cutShort && StartOrder.mayProvide(tenant, service));
  }
}
