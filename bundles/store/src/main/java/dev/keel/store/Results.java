package dev.keel.store;

import dev.keel.api.host.Snapshot;
import dev.keel.api.state.Restored;
import dev.keel.api.store.SlotInfo;
import dev.keel.api.store.StoreJob;
import dev.keel.api.store.StoreJob.Kind;
import dev.keel.api.store.StoreJob.Result;
import dev.keel.api.store.StoreJob.Status;
import dev.keel.api.support.PlainText;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes and words the results of jobs. Much of their text comes from files, so all is made plain.
 */
final class Results {
  static final Result MISSING = new Result(Status.MISSING, null, List.of(), List.of(), null);
  static final Result DONE = done(List.of(), List.of(), null);

  private Results() {}

  static Result done(List<SlotInfo> slots, List<String> warnings, @Nullable Snapshot snapshot) {
    return new Result(Status.DONE, null, plain(warnings), slots, snapshot);
  }

  static Result failed(StoreJob job, String cause) {
    String action =
        switch (job.kind()) {
          case SAVE, WRITE -> "save";
          case LOAD, READ -> "load";
          case LIST -> "list";
          case DELETE -> "delete";
          case SET_SETTING -> "store";
          case RESET_SETTING -> "reset";
        };
    String problem = PlainText.line("cannot " + action + " " + subjectOf(job) + ": " + cause);
    return new Result(Status.FAILED, problem, List.of(), List.of(), null);
  }

  static Result loaded(StoreJob job, Result read, Restored restored) {
    if (!restored.applied()) {
      return failed(job, String.join("; ", restored.warnings()) + " (the game is as it was)");
    }
    List<String> warnings = new ArrayList<>(read.warnings());
    warnings.addAll(restored.warnings());
    return done(read.slots(), warnings, null);
  }

  static List<String> plain(List<String> lines) {
    return lines.stream().map(PlainText::line).toList();
  }

  static String subjectOf(StoreJob job) {
    if (job.kind() == Kind.LIST) {
      return "the slots of " + job.owner().name();
    }
    return (isSetting(job) ? "the setting " : "the slot ") + PlainText.quote(job.name());
  }

  static boolean isSetting(StoreJob job) {
    return job.kind() == Kind.SET_SETTING || job.kind() == Kind.RESET_SETTING;
  }
}
