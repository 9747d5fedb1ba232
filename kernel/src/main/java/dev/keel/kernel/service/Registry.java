package dev.keel.kernel.service;

import dev.keel.api.Contribution;
import dev.keel.api.Owner;
import dev.keel.api.Standby;
import dev.keel.api.host.ServiceInfo;
import dev.keel.kernel.osgi.FelixHost;
import dev.keel.kernel.osgi.HostExports;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;

/**
 * Decides who provides what. Participants note their changes at any time, and nothing shows until
 * the frame thread calls {@link #refresh} between frames.
 *
 * <p>In the middle of a swap a provider is missing for a moment. A <i>provisional</i> refresh
 * therefore makes nobody wait and wakes no {@link Standby} that is not actually called: otherwise
 * reloading one renderer would start and stop the other.
 */
public final class Registry {
  private static final long GAP_PATIENCE_SECONDS = 2;

  private final Thread frameThread = Thread.currentThread();
  private final Function<Bundle, Participant.Guard> foreignGuards;
  private final FelixBridge bridge;
  private final List<Participant> participants = new ArrayList<>();
  private final Map<Class<?>, Slot> slots = new LinkedHashMap<>();
  private final List<Offer> awake = new ArrayList<>();
  private final Set<Offer> waking = new HashSet<>();
  private final AtomicBoolean changed = new AtomicBoolean();
  private volatile CountDownLatch gap = new CountDownLatch(0);
  private boolean closing;

  /**
   * @param foreignGuards gives the guard for a bundle that registers services through OSGi's API
   */
  public Registry(FelixHost felix, Function<Bundle, Participant.Guard> foreignGuards) {
    this.foreignGuards = foreignGuards;
    bridge = new FelixBridge(felix, this);
  }

  /** Adds a participant, whose offers count once it is open. */
  public Participant join(String name, int ordinal, Participant.Guard guard, BundleContext bundle) {
    Participant participant = new Participant(name, ordinal, this, guard, bundle);
    participants.add(participant);
    return participant;
  }

  /** Forgets a participant that a refresh has seen closed. */
  public void leave(Participant participant) {
    participants.remove(participant);
    changed();
  }

  /** Drops the service references of a bundle that has been removed. */
  public void forget(Owner owner) {
    slots.values().forEach(slot -> slot.forget(owner));
  }

  /** Notes that a refresh is due. Any thread may call it. */
  public void changed() {
    changed.set(true);
  }

  /** Whether a refresh is due, which this call takes upon its caller. */
  public boolean takeChange() {
    return changed.get() && changed.getAndSet(false);
  }

  /** The type of a {@link Published} that this registry handed out, or else null. */
  public static @Nullable Class<?> trackedType(Object view) {
    return view instanceof Slot slot ? slot.type : null;
  }

  /** The interface of an {@link OptionalService} that this registry handed out, or else null. */
  public static @Nullable Class<?> optionalType(Object view) {
    return view instanceof Slot.Optional<?> optional ? optional.slot().type : null;
  }

  /** Applies every change that has been noted. */
  public void refresh(boolean provisional) {
    if (provisional && gap.getCount() == 0 && !closing) {
      gap = new CountDownLatch(1);
    }
    Map<Participant, List<Offer>> offers = new LinkedHashMap<>();
    participants.stream().filter(p -> p.open).forEach(p -> offers.put(p, p.offers()));
    dropUnusedSlots(offers.values());
    bridge.update(slots.values());

    Set<Participant> live = new HashSet<>();
    Map<Slot, List<Offer>> ranked = rank(offers, provisional, live);
    Set<Offer> counting = new HashSet<>();
    ranked.values().forEach(counting::addAll);
    bridge.retain(counting);
    restStandbys(ranked);
    participants.forEach(participant -> participant.live = live.contains(participant));
    ranked.forEach(this::show);
    if (!provisional) {
      List.copyOf(slots.values()).forEach(this::wake);
      gap.countDown();
    }
    ranked.values().forEach(list -> list.forEach(bridge::enter));
  }

  /** Deactivates every {@link Standby} for good, as the first step of shutting down. */
  public void close() {
    closing = true;
    restStandbys(Map.of());
    slots.values().forEach(slot -> show(slot, slot.offers()));
  }

  /** Every type that is published or asked for. */
  public List<ServiceInfo> describe() {
    List<ServiceInfo> all = new ArrayList<>();
    for (Slot slot : slots.values()) {
      List<String> providers = slot.all().stream().map(Contribution::owner).toList();
      List<String> consumers =
          participants.stream()
              .filter(p -> p.required.contains(slot) || p.used.contains(slot))
              .map(Participant::name)
              .distinct()
              .sorted()
              .toList();
      if (!providers.isEmpty() || !consumers.isEmpty()) {
        all.add(new ServiceInfo(slot.type.getName(), providers, consumers));
      }
    }
    all.sort(Comparator.comparing(ServiceInfo::type));
    return all;
  }

  Slot slot(Class<?> type) {
    Slot slot = slots.get(type);
    if (slot == null) {
      slot = new Slot(type, this);
      slots.put(type, slot);
      show(slot, bridge.foreign(slot).stream().sorted(Offer.ORDER).toList());
    }
    return slot;
  }

  Participant.Guard foreignGuard(Bundle bundle) {
    return foreignGuards.apply(bundle);
  }

  /** A call has found no provider: wakes one, or lets another thread sit out the swap. */
  @Nullable Object demand(Slot slot) {
    if (Thread.currentThread().equals(frameThread)) {
      wake(slot);
    } else {
      try {
        if (!gap.await(GAP_PATIENCE_SECONDS, TimeUnit.SECONDS)) {
          return null;
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
    return slot.target();
  }

  /** A slot for a bundle's own interface would keep that bundle's classes in memory. */
  private void dropUnusedSlots(Collection<List<Offer>> offers) {
    Set<Slot> inUse = new HashSet<>();
    offers.forEach(list -> list.forEach(offer -> inUse.add(slot(offer.type))));
    for (Participant participant : participants) {
      inUse.addAll(participant.required);
      inUse.addAll(participant.used);
    }
    for (Slot slot : List.copyOf(slots.values())) {
      if (!inUse.contains(slot) && !HostExports.isPermanent(slot.type)) {
        show(slot, List.of());
        slots.remove(slot.type);
      }
    }
  }

  /** Grows the set of live participants from nothing, so that a cycle cannot hold itself up. */
  private Map<Slot, List<Offer>> rank(
      Map<Participant, List<Offer>> offers, boolean provisional, Set<Participant> live) {
    Map<Slot, List<Offer>> ranked = new LinkedHashMap<>();
    List.copyOf(slots.values()).forEach(s -> ranked.put(s, new ArrayList<>(bridge.foreign(s))));
    for (int before = -1; live.size() > before; ) {
      before = live.size();
      offers.forEach(
          (participant, own) -> {
            boolean served =
                (provisional && participant.live)
                    || participant.required.stream()
                        .noneMatch(slot -> ranked.getOrDefault(slot, List.of()).isEmpty());
            if (served && live.add(participant)) {
              for (Offer offer : own) {
                offer.rank = offer.wantedRank;
                Objects.requireNonNull(ranked.get(slot(offer.type))).add(offer);
              }
            }
          });
    }
    ranked.values().forEach(list -> list.sort(Offer.ORDER));
    return ranked;
  }

  /** The references still reach the old providers here, so a standby can use them to let go. */
  private void restStandbys(Map<Slot, List<Offer>> ranked) {
    Set<Object> current = Collections.newSetFromMap(new IdentityHashMap<>());
    ranked.values().stream().filter(l -> !l.isEmpty()).forEach(l -> current.add(l.get(0).value));
    for (int i = awake.size() - 1; i >= 0; i--) {
      Offer offer = awake.get(i);
      if (!current.contains(offer.value)) {
        awake.remove(i);
        offer.owner.guard().run("deactivate", ((Standby) offer.value)::deactivate);
      }
    }
  }

  private void show(Slot slot, List<Offer> ranked) {
    slot.show(ranked);
    Object best = ranked.isEmpty() ? null : ranked.get(0).value;
    slot.point(best instanceof Standby && !isAwake(best) ? null : best);
  }

  private void wake(Slot slot) {
    if (closing || slot.target() != null || slot.offers().isEmpty()) {
      return;
    }
    Offer best = slot.offers().get(0);
    if (best.value instanceof Standby standby && !isAwake(standby) && waking.add(best)) {
      if (best.owner.guard().run("activate", standby::activate)) {
        awake.add(best);
      }
      waking.remove(best);
    }
    show(slot, slot.offers());
  }

  private boolean isAwake(Object standby) {
    return awake.stream().anyMatch(offer -> offer.value == standby);
  }
}
