package dev.keel.kernel.plugin;

import dev.keel.api.UsageException;
import dev.keel.kernel.osgi.HostExports;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The native things of one bundle, which outlive its versions. */
final class RetainedResources {
  /** Closes one resource. */
  record Closing(String name, Runnable closer) {}

  /** Runs are known by number, so that an unclaimed resource holds nothing but its closer. */
  private record Resource(
      Object value, Runnable closer, Class<?> closerType, long createdBy, long claimedBy) {}

  private final Map<String, Resource> resources =
      Collections.synchronizedMap(new LinkedHashMap<>());

  <T> T claim(long run, String name, Class<T> type, Supplier<T> creator, Consumer<T> closer) {
    requirePermanent(name, type);
    Resource earlier = resources.get(name);
    if (earlier != null && !type.isInstance(earlier.value())) {
      throw new UsageException(
          ("the retained resource " + name + " is a " + earlier.value().getClass().getName())
              + (", not a " + type.getName() + "; give the new one another name"));
    }
    T value = earlier == null ? create(name, creator, closer) : type.cast(earlier.value());
    long createdBy = earlier == null ? run : earlier.createdBy();
    resources.put(
        name, new Resource(value, () -> closer.accept(value), closer.getClass(), createdBy, run));
    return value;
  }

  List<String> names() {
    return List.copyOf(resources.keySet());
  }

  /** The resources whose closers are this loader's code. Any thread may ask. */
  List<String> closedBy(ClassLoader loader) {
    List<String> names = new ArrayList<>();
    resources.forEach(
        (name, resource) -> {
          if (resource.closerType().getClassLoader() == loader) {
            names.add(name);
          }
        });
    return names;
  }

  List<Closing> takeAll() {
    return take(resource -> true);
  }

  /** Those that none of these runs asked for. */
  List<Closing> takeUnclaimed(Set<Long> runs) {
    return take(resource -> !runs.contains(resource.claimedBy()));
  }

  /** Those that one of these runs brought into being. */
  List<Closing> takeCreatedSince(long firstRun) {
    return take(resource -> resource.createdBy() >= firstRun);
  }

  /** Newest first. */
  private List<Closing> take(Predicate<Resource> which) {
    List<Closing> taken = new ArrayList<>();
    resources.forEach(
        (name, resource) -> {
          if (which.test(resource)) {
            taken.add(0, new Closing(name, resource.closer()));
          }
        });
    taken.forEach(closing -> resources.remove(closing.name()));
    return taken;
  }

  private static <T> T create(String name, Supplier<T> creator, Consumer<T> closer) {
    T value = Objects.requireNonNull(creator.get(), "the creator of " + name + " returned null");
    if (!HostExports.isPermanent(value.getClass())) {
      closer.accept(value);
      requirePermanent(name, value.getClass());
    }
    return value;
  }

  private static void requirePermanent(String name, Class<?> type) {
    if (!HostExports.isPermanent(type)) {
      throw new UsageException(
          ("cannot retain " + name + ": " + type.getName() + " belongs to a bundle")
              + "; use a type of the JDK, the API or lib/, or a @Keep field");
    }
  }
}
