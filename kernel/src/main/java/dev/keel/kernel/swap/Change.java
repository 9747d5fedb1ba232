package dev.keel.kernel.swap;

import dev.keel.kernel.osgi.Revision;
import org.jspecify.annotations.Nullable;

/** What a transaction does to one bundle. */
final class Change {
  final String identity;
  final @Nullable Revision outgoing;

  /** What is to run afterwards; null if nothing is. */
  final Catalog.@Nullable Choice choice;

  /** With no choice: why the bundle has to wait with its state, or null if it is removed. */
  final @Nullable String obstacle;

  /** The installed and linked choice, set by the worker. */
  @Nullable Revision incoming;

  /** Set by the worker if the bundle is to start over, as if it had been removed and added. */
  boolean fresh;

  /** Set by the frame thread if it undid this change. */
  boolean rolledBack;

  /** Set by the frame thread if this jar is to blame for a rollback: the reason. */
  @Nullable String rejection;

  Catalog.Trouble trouble = Catalog.Trouble.THREW;

  Change(
      String identity,
      @Nullable Revision outgoing,
      Catalog.@Nullable Choice choice,
      @Nullable String obstacle) {
    this.identity = identity;
    this.outgoing = outgoing;
    this.choice = choice;
    this.obstacle = obstacle;
  }

  /** Whether it brings other bytes, as opposed to a fresh copy of the same. */
  boolean isNewContent() {
    return choice != null
        && (outgoing == null || !outgoing.image().key().equals(choice.image().key()));
  }

  /** Whether it stands even if the new version throws. */
  boolean isFinal() {
    return fresh || (choice != null && choice.image().standsByFailure());
  }

  boolean isFragment() {
    return choice != null && !choice.image().host().isEmpty();
  }

  /** Whether this bundle has taken over the file of the other, which is therefore leaving. */
  boolean overwrites(Change other) {
    return incoming != null
        && other.incoming == null
        && other.outgoing != null
        && incoming.file().equals(other.outgoing.file());
  }

  /** Whether the old version of this bundle has failed to find a class that the other brings. */
  boolean lacked(Change other) {
    return outgoing != null
        && other.choice != null
        && other.isNewContent()
        && outgoing.hasMissedAny(other.choice.image().code().packages());
  }

  /** Whether the old version of this bundle was linked to the old version of the other. */
  boolean usedToNeed(Change other) {
    return outgoing != null && other.outgoing != null && outgoing.dependsOn(other.outgoing);
  }

  /** Whether the new version of this bundle is linked to the new version of the other. */
  boolean willNeed(Change other) {
    return incoming != null && other.incoming != null && incoming.dependsOn(other.incoming);
  }
}
