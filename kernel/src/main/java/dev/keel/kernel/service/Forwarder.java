package dev.keel.kernel.service;

import dev.keel.api.Owner;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The base of a stable reference. A generated subclass passes each call on. The public methods here
 * are static, so that no service's method can clash with one.
 */
public abstract class Forwarder {
  /** How the names of the generated classes begin. */
  public static final String CLASS_PREFIX = "keel.forwarder.";

  private volatile @Nullable Object target;
  private @Nullable Slot slot;
  private @Nullable Owner owner;

  protected Forwarder() {}

  /** The name of the interface that it stands for. */
  public static String serviceName(Forwarder reference) {
    return Objects.requireNonNull(reference.slot).type.getName();
  }

  /** The current provider: one field read, unless there is none or it is being replaced. */
  public static Object target(Forwarder reference) {
    Object current = reference.target;
    return current != null
        ? current
        : Objects.requireNonNull(reference.slot).demand(Objects.requireNonNull(reference.owner));
  }

  /** A provider that returns itself, so that calls can be chained, must not be held past a swap. */
  public static @Nullable Object chained(
      Object target, @Nullable Object result, Forwarder reference) {
    return result == target ? reference : result;
  }

  final void bind(Slot slot, Owner owner) {
    this.slot = slot;
    this.owner = owner;
  }

  final void point(@Nullable Object target) {
    this.target = target;
  }

  @Override
  public String toString() {
    return "a reference to " + serviceName(this);
  }
}
