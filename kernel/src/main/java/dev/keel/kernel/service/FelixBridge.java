package dev.keel.kernel.service;

import dev.keel.kernel.osgi.FelixHost;
import java.util.Collection;
import java.util.Dictionary;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.AllServiceListener;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Enters Keel's offers in Felix's registry, and makes offers of what others enter there. */
final class FelixBridge {
  private static final Logger LOG = LoggerFactory.getLogger(FelixBridge.class);
  private static final String OWNER = "keel.owner";

  private record Entry(ServiceRegistration<?> registration, int rank) {}

  private final FelixHost felix;
  private final Registry registry;
  private final Map<Offer, Entry> entered = new HashMap<>();
  private final Map<Slot, Map<ServiceReference<?>, Offer>> foreign = new HashMap<>();
  private final AtomicBoolean stale = new AtomicBoolean();

  FelixBridge(FelixHost felix, Registry registry) {
    this.felix = felix;
    this.registry = registry;
    AllServiceListener listener =
        event -> {
          if (event.getServiceReference().getProperty(OWNER) == null) {
            stale.set(true);
            registry.changed();
          }
        };
    felix.context().addServiceListener(listener);
  }

  /** Brings what is known of other bundles' services up to date. */
  void update(Collection<Slot> slots) {
    for (Slot slot : List.copyOf(foreign.keySet())) {
      if (!slots.contains(slot)) {
        release(Objects.requireNonNull(foreign.remove(slot)).keySet());
      }
    }
    if (stale.getAndSet(false)) {
      slots.forEach(this::fetch);
    }
  }

  /** The services of this type that were registered through OSGi's API. */
  Collection<Offer> foreign(Slot slot) {
    if (!foreign.containsKey(slot)) {
      fetch(slot);
    }
    return Objects.requireNonNull(foreign.get(slot)).values();
  }

  /** Removes the entries of offers that no longer count. */
  void retain(Set<Offer> counting) {
    for (Offer offer : List.copyOf(entered.keySet())) {
      if (!counting.contains(offer)) {
        try {
          Objects.requireNonNull(entered.remove(offer)).registration().unregister();
        } catch (IllegalStateException e) {
          LOG.trace("{} went with its bundle", offer.type.getName());
        }
      }
    }
  }

  /** Enters an offer, or updates its rank. */
  void enter(Offer offer) {
    BundleContext bundle = offer.owner.bundle();
    Entry entry = entered.get(offer);
    if (bundle == null || (entry != null && entry.rank() == offer.rank)) {
      return;
    }
    Dictionary<String, Object> properties =
        FrameworkUtil.asDictionary(
            Map.<String, Object>of(
                OWNER, offer.owner.name(), Constants.SERVICE_RANKING, offer.rank));
    try {
      ServiceRegistration<?> registration;
      if (entry == null) {
        registration = bundle.registerService(offer.type.getName(), offer.value, properties);
      } else {
        registration = entry.registration();
        registration.setProperties(properties);
      }
      entered.put(offer, new Entry(registration, offer.rank));
    } catch (IllegalStateException | IllegalArgumentException e) {
      LOG.warn("{} of {} is not visible to OSGi", offer.type.getName(), offer.owner.name(), e);
    }
  }

  private void fetch(Slot slot) {
    Map<ServiceReference<?>, Offer> gone = new HashMap<>(foreign.getOrDefault(slot, Map.of()));
    Map<ServiceReference<?>, Offer> now = new HashMap<>();
    for (ServiceReference<?> reference : references(slot.type)) {
      Offer offer = gone.containsKey(reference) ? gone.remove(reference) : adopt(reference, slot);
      if (offer != null) {
        offer.rank = reference.getProperty(Constants.SERVICE_RANKING) instanceof Integer n ? n : 0;
        now.put(reference, offer);
      }
    }
    foreign.put(slot, now);
    release(gone.keySet());
  }

  private @Nullable Offer adopt(ServiceReference<?> reference, Slot slot) {
    Bundle bundle = reference.getBundle();
    Object service = bundle == null ? null : felix.context().getService(reference);
    if (bundle == null || service == null) {
      return null;
    } else if (!slot.type.isInstance(service)) {
      release(Set.of(reference));
      return null;
    }
    String name = felix.nameOf(bundle);
    Participant owner = new Participant(name, 0, registry, registry.foreignGuard(bundle), null);
    return new Offer(owner, slot.type, service, 0, (Long) reference.getProperty("service.id"));
  }

  private void release(Set<ServiceReference<?>> references) {
    references.forEach(felix.context()::ungetService);
  }

  private List<ServiceReference<?>> references(Class<?> type) {
    try {
      ServiceReference<?>[] found =
          felix.context().getAllServiceReferences(type.getName(), "(!(" + OWNER + "=*))");
      return found == null ? List.of() : List.of(found);
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
