package dev.keel.api.store;

import dev.keel.api.Owner;
import dev.keel.api.host.Snapshot;
import dev.keel.api.state.Handle;
import dev.keel.api.state.Pending;
import dev.keel.api.support.PlainText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something that the {@link Store} does in the background.
 *
 * <p>Frame thread only. It ends at the start or the end of a frame, and never during the call that
 * made it. A swap carries it by reference, and a save leaves it out.
 */
public final class StoreJob implements Pending {
  /** The method of {@link Store} that made a job. */
  public enum Kind {
    SAVE,
    LOAD,
    WRITE,
    READ,
    LIST,
    DELETE,
    SET_SETTING,
    RESET_SETTING
  }

  /** Where a job stands. */
  public enum Status {
    RUNNING,
    /** It has worked. What it wrote is on the disk. */
    DONE,
    /** There is no such slot, which is no error. */
    MISSING,
    /** See {@link StoreJob#problem}. What was on the disk is still there. */
    FAILED
  }

  /**
   * For the provider of {@link Store}: how a job has ended.
   *
   * @param snapshot what a read has found
   */
  public record Result(
      Status status,
      @Nullable String problem,
      List<String> warnings,
      List<SlotInfo> slots,
      @Nullable Snapshot snapshot) {
    /** Copies the lists. */
    public Result {
      warnings = List.copyOf(warnings);
      slots = List.copyOf(slots);
    }
  }

  private final Kind kind;
  private final String name;
  private final Owner owner;
  private Result result = new Result(Status.RUNNING, null, List.of(), List.of(), null);

  private StoreJob(Kind kind, String name, Owner owner) {
    this.kind = kind;
    this.name = name;
    this.owner = owner;
  }

  public Kind kind() {
    return kind;
  }

  /** The slot, or the setting's key. Empty for a list. */
  public String name() {
    return name;
  }

  /** The bundle that it is done for. */
  public Owner owner() {
    return owner;
  }

  public Status status() {
    return result.status();
  }

  @Override
  public boolean isDone() {
    return status() != Status.RUNNING;
  }

  @Override
  public @Nullable String problem() {
    return result.problem();
  }

  /** What could not be saved or loaded, each with its path, and whether an older save was used. */
  public List<String> warnings() {
    return result.warnings();
  }

  /** The slots that were listed, or the one save that was written or read. */
  public List<SlotInfo> slots() {
    return result.slots();
  }

  /** For the provider of {@link Store}: what a read has found. */
  public @Nullable Snapshot snapshot() {
    return result.snapshot();
  }

  @Override
  public String toString() {
    return kind + " " + PlainText.quote(name) + ": " + status();
  }

  /** For the provider of {@link Store}: makes a job, and is the only way to end it. */
  public static final class Control implements Handle {
    private final StoreJob job;

    /** Makes a job that is running. */
    public Control(Kind kind, String name, Owner owner) {
      job = new StoreJob(kind, name, owner);
    }

    public StoreJob job() {
      return job;
    }

    /** Ends the job. */
    public void end(Result result) {
      job.result = result;
    }
  }
}
