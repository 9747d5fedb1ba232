package dev.keel.kernel.service;

import dev.keel.api.OptionalService;
import dev.keel.api.Owner;
import dev.keel.api.Publication;
import dev.keel.api.Published;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;

/** What one plugin version, or the kernel, publishes and asks for. */
public final class Participant {
  /** Runs a participant's code so that what it throws is held against it. */
  public interface Guard {
    /** Returns whether the task completed. */
    boolean run(String activity, Runnable task);
  }

  private final String name;
  private final Registry registry;
  private final Guard guard;
  private final @Nullable BundleContext bundle;
  private final Set<Offer> offers = new LinkedHashSet<>();
  private long sequence;

  final Set<Slot> required = new LinkedHashSet<>();
  final Set<Slot> used = new LinkedHashSet<>();

  /** Whether it has finished starting and is not leaving, so that its offers count. */
  boolean open;

  volatile boolean live;

  /**
   * @param bundle where to enter its offers in Felix's registry; null if they come from there
   * @param ordinal its place among the participants of the same name
   */
  Participant(
      String name, int ordinal, Registry registry, Guard guard, @Nullable BundleContext bundle) {
    this.name = name;
    this.sequence = (long) ordinal << 48;
    this.registry = registry;
    this.guard = guard;
    this.bundle = bundle;
  }

  public String name() {
    return name;
  }

  /** Whether it is open and all that it requires is there. Any thread may ask. */
  public boolean isLive() {
    return live;
  }

  /** Makes its offers count, or no longer count, from the next refresh. */
  public void setOpen(boolean open) {
    this.open = open;
    changed();
  }

  /** Any thread may publish. */
  public synchronized Publication publish(Class<?> type, Object value, int rank) {
    return add(type, value, rank, sequence++);
  }

  /** Withdraws all its offers, but goes on requiring what it did. */
  public synchronized void withdrawAll() {
    offers.clear();
    changed();
  }

  public <T> T require(Class<T> service, Owner owner) {
    Slot slot = registry.slot(service);
    T reference = service.cast(slot.forwarder(owner));
    if (required.add(slot)) {
      changed();
    }
    return reference;
  }

  public <T> OptionalService<T> optional(Class<T> service, Owner owner) {
    Slot slot = registry.slot(service);
    T reference = service.cast(slot.forwarder(owner));
    used.add(slot);
    return new Slot.Optional<>(slot, reference);
  }

  @SuppressWarnings("unchecked") // A slot holds only instances of its type.
  public <T> Published<T> track(Class<T> type) {
    Slot slot = registry.slot(type);
    used.add(slot);
    return (Published<T>) slot;
  }

  /** The names of the required services that are absent. */
  public List<String> missing() {
    return required.stream().filter(slot -> !slot.isPresent()).map(s -> s.type.getName()).toList();
  }

  /** Each required service by name, with the name of its provider or an empty string. */
  public Map<String, String> requirements() {
    Map<String, String> providers = new LinkedHashMap<>();
    for (Slot slot : required) {
      providers.put(slot.type.getName(), slot.isPresent() ? slot.all().get(0).owner() : "");
    }
    return providers;
  }

  /** The names of the types that it publishes, whether or not they count now. */
  public List<String> publishedTypes() {
    return offers().stream().map(offer -> offer.type.getName()).distinct().toList();
  }

  synchronized Offer add(Class<?> type, Object value, int rank, long place) {
    Offer offer = new Offer(this, type, value, rank, place);
    offers.add(offer);
    changed();
    return offer;
  }

  synchronized void withdraw(Offer offer) {
    if (offers.remove(offer)) {
      changed();
    }
  }

  synchronized List<Offer> offers() {
    return List.copyOf(offers);
  }

  void changed() {
    registry.changed();
  }

  Guard guard() {
    return guard;
  }

  @Nullable BundleContext bundle() {
    return bundle;
  }
}
