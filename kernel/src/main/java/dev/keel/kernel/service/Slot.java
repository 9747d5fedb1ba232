package dev.keel.kernel.service;

import dev.keel.api.Contribution;
import dev.keel.api.OptionalService;
import dev.keel.api.Owner;
import dev.keel.api.PerOwner;
import dev.keel.api.Published;
import dev.keel.api.ServiceUnavailableException;
import dev.keel.api.UsageException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All that is published under one type, and each bundle's stable reference to the best of it. */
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
  private final Map<Owner, Forwarder> forwarders = new HashMap<>();
  private @Nullable Class<? extends Forwarder> forwarderClass;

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
    if (target != this.target) {
      this.target = target;
      forwarders.forEach(this::aim);
    }
  }

  /** Drops the reference of a bundle that has gone, so that it holds no provider. */
  void forget(Owner owner) {
    Forwarder forwarder = forwarders.remove(owner);
    if (forwarder != null) {
      forwarder.point(null);
    }
  }

  Forwarder forwarder(Owner owner) {
    if (forwarderClass == null) {
      if (!type.isInterface() || type.isSealed() || !Modifier.isPublic(type.getModifiers())) {
        throw new UsageException(
            type.getName() + " cannot be a service: it is not a public, unsealed interface");
      }
      forwarderClass = ForwarderGenerator.define(type);
    }
    Forwarder forwarder = forwarders.get(owner);
    if (forwarder == null) {
      forwarder = ForwarderGenerator.instantiate(forwarderClass);
      forwarder.bind(this, owner);
      forwarders.put(owner, forwarder);
      aim(owner, forwarder);
    }
    return forwarder;
  }

  /** The slow path of a call through the reference. */
  Object demand(Owner owner) {
    Object provider = registry.demand(this);
    if (provider == null) {
      throw new ServiceUnavailableException(type.getName());
    }
    return viewOf(provider, owner);
  }

  private void aim(Owner owner, Forwarder forwarder) {
    Object provider = target;
    try {
      forwarder.point(provider == null ? null : viewOf(provider, owner));
    } catch (RuntimeException | LinkageError e) {
      // The first call asks again, and then there is somebody to take the blame.
      forwarder.point(null);
    }
  }

  private Object viewOf(Object provider, Owner owner) {
    Object view = provider instanceof PerOwner<?> views ? views.viewFor(owner) : provider;
    // One object may be published under several types, and have views for only one of them.
    return type.isInstance(view) ? view : provider;
  }
}
