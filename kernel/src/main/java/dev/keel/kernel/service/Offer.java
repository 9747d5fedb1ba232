package dev.keel.kernel.service;

import dev.keel.api.Publication;
import java.util.Comparator;

/** One object that a participant has published. */
final class Offer implements Publication {
  /** An order that no swap changes. */
  static final Comparator<Offer> ORDER =
      Comparator.<Offer>comparingLong(offer -> -(long) offer.rank)
          .thenComparing(offer -> offer.owner.name())
          .thenComparingLong(offer -> offer.sequence);

  final Participant owner;
  final Class<?> type;
  final Object value;
  final long sequence;

  /** The rank in effect, which follows the wanted one between frames. */
  int rank;

  volatile int wantedRank;

  Offer(Participant owner, Class<?> type, Object value, int rank, long sequence) {
    this.owner = owner;
    this.type = type;
    this.value = value;
    this.rank = rank;
    this.wantedRank = rank;
    this.sequence = sequence;
  }

  @Override
  public void setRank(int rank) {
    if (wantedRank != rank) {
      wantedRank = rank;
      owner.changed();
    }
  }

  @Override
  public void revoke() {
    owner.withdraw(this);
  }
}
