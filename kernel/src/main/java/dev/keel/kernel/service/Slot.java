package dev.keel.kernel.service;

import dev.keel.api.Contribution;
import dev.keel.api.OptionalService;
import dev.keel.api.Published;
import dev.keel.api.ServiceUnavailableException;
import dev.keel.api.UsageException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that is published under one type, and the stable reference to the best of it. */
final class Slot implements Published<Object> {
  /** A view of a slot for one who can do without it. */
  record Optional<T>(Slot slot, T get) implements OptionalService<T> {
    @Override
    public boolean isPresent() {
      return slot.isPresent();
    }
  }

  final Class<?> type;
  private final Registry registry;
  private volatile List<Contribution<Object>> contributions = List.of();
  private volatile @Nullable Object target;
  private List<Offer> offers = List.of();
  private @Nullable Forwarder forwarder;

  Slot(Class<?> type, Registry registry) {
    this.type = type;
    this.registry = registry;
  }

  @Override
  public List<Contribution<Object>> all() {
    return contributions;
  }

  boolean isPresent() {
    return !contributions.isEmpty();
  }

  List<Offer> offers() {
    return offers;
  }

  @Nullable Object target() {
    return target;
  }

  void show(List<Offer> ranked) {
    if (!ranked.equals(offers)) {
      offers = ranked;
      List<Contribution<Object>> shown = new ArrayList<>();
      ranked.forEach(offer -> shown.add(new Contribution<>(offer.owner.name(), offer.value)));
      contributions = List.copyOf(shown);
    }
  }

  void point(@Nullable Object target) {
    this.target = target;
    if (forwarder != null) {
      forwarder.point(target);
    }
  }

  Forwarder forwarder() {
    if (forwarder == null) {
      if (!type.isInterface() || type.isSealed() || !Modifier.isPublic(type.getModifiers())) {
        throw new UsageException(
            type.getName() + " cannot be a service: it is not a public, unsealed interface");
      }
      forwarder = ForwarderGenerator.create(type);
      forwarder.bind(this);
      forwarder.point(target);
    }
    return forwarder;
  }

  /** The slow path of a call through the reference. */
  Object demand() {
    Object provider = registry.demand(this);
    if (provider == null) {
      throw new ServiceUnavailableException(type.getName());
    }
    return provider;
  }
}
