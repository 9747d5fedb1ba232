package dev.keel.console.overlay;

import dev.keel.api.host.BundleEvent;
import dev.keel.api.host.BundleEvent.Kind;
import dev.keel.api.host.Scrollback;
import dev.keel.api.host.Scrollback.Level;
import java.util.ArrayList;
import java.util.List;

/** The notices that are up: from bundle events, and from warnings and errors. A swap keeps it. */
final class NoticeBoard {
  static final int MOST = 5;
  private static final int MAX_DETAIL = 400;
  private static final int MAX_DETAIL_LINES = 4;

  enum Tone {
    GOOD(3.5f),
    WARNING(8),
    FAILURE(12);

    final float seconds;

    Tone(float seconds) {
      this.seconds = seconds;
    }
  }

  static final class Notice {
    final Tone tone;
    final String title;
    final String detail;

    /** The first line of what the console says about it, which tells a repetition. */
    private final String line;

    private String bundle = "";
    private boolean isKernels;

    /** It stays for as long as its bundle is suspended. */
    private boolean stays;

    int times = 1;
    float age;
    float secondsLeft;

    private Notice(Tone tone, String title, String detail, String line) {
      this.tone = tone;
      this.title = title;
      this.detail = cut(detail);
      this.line = cut(line);
      secondsLeft = tone.seconds;
    }
  }

  private final List<Notice> notices = new ArrayList<>();
  private long linesRead;

  /** The oldest first. */
  List<Notice> all() {
    return notices;
  }

  void post(Tone tone, String title, String detail) {
    add(new Notice(tone, title, detail, detail));
  }

  /** What is said of a bundle replaces what was said before, which it outdates. */
  void hear(BundleEvent event) {
    String title = titleOf(event);
    String message = event.message();
    Tone tone =
        event.kind().isFailure()
            ? Tone.FAILURE
            : event.kind() == Kind.WAITING ? Tone.WARNING : Tone.GOOD;
    int at = message.indexOf(title);
    String detail =
        at < 0 ? message : message.substring(at + title.length()).replaceFirst("^[:,]? ", "");
    Notice notice = new Notice(tone, title, detail, message);
    notice.bundle = event.bundle();
    notice.isKernels = true;
    notice.stays = event.kind() == Kind.SUSPENDED;
    // A failed fix leaves the bundle as suspended as it was.
    boolean mends = notice.stays || !event.kind().isFailure();
    notices.removeIf(
        old ->
            old.line.equals(notice.line)
                || (old.bundle.equals(event.bundle()) && (mends || !old.stays)));
    add(notice);
  }

  /**
   * Takes the new warnings and errors. With none it allocates nothing.
   *
   * @param hasProblem whether the panel of problems shows the kernel's failures already
   */
  void update(Scrollback scrollback, boolean hasProblem) {
    long end = scrollback.end();
    for (long number = Math.max(linesRead, scrollback.first()); number < end; number++) {
      Scrollback.Line line = scrollback.line(number);
      if (line != null
          && line.level().compareTo(Level.WARN) >= 0
          && !line.continued()
          && !line.origin().isEmpty()) {
        take(scrollback, number, line);
      }
    }
    linesRead = end;
    if (hasProblem) {
      notices.removeIf(notice -> notice.isKernels && notice.tone == Tone.FAILURE);
    }
  }

  /** Lets time pass. */
  void age(float seconds) {
    for (int i = notices.size() - 1; i >= 0; i--) {
      Notice notice = notices.get(i);
      notice.age += seconds;
      notice.secondsLeft -= notice.stays ? 0 : seconds;
      if (notice.secondsLeft <= 0) {
        notices.remove(i);
      }
    }
  }

  /** Takes all down, and passes over the lines so far. */
  void dismissAll(Scrollback scrollback) {
    notices.clear();
    linesRead = scrollback.end();
  }

  private void take(Scrollback scrollback, long number, Scrollback.Line first) {
    for (Notice old : notices) {
      if (old.line.equals(cut(first.text()))) {
        old.times += old.bundle.isEmpty() ? 1 : 0; // An event comes with a line of its own.
        old.secondsLeft = old.tone.seconds;
        return;
      }
    }
    StringBuilder detail = new StringBuilder(first.text());
    for (int i = 1; i < MAX_DETAIL_LINES; i++) {
      Scrollback.Line next = scrollback.line(number + i);
      if (next == null || !next.continued()) {
        break;
      }
      detail.append('\n').append(next.text());
    }
    boolean warns = first.level() == Level.WARN;
    boolean isKernels = first.origin().equals("kernel");
    String title = (warns ? "Warning" : "Error") + (isKernels ? "" : " from " + first.origin());
    Notice notice =
        new Notice(warns ? Tone.WARNING : Tone.FAILURE, title, detail.toString(), first.text());
    notice.isKernels = isKernels;
    add(notice);
  }

  /** A flood of warnings pushes out no suspension. */
  private void add(Notice notice) {
    if (notices.size() == MOST) {
      notices.remove(notices.stream().filter(old -> !old.stays).findFirst().orElse(notices.get(0)));
    }
    notices.add(notice);
  }

  private static String titleOf(BundleEvent event) {
    String bundle = event.bundle();
    return switch (event.kind()) {
      case ADDED -> "Added " + bundle;
      case SWAPPED -> "Swapped " + bundle;
      case RESTARTED -> "Restarted " + bundle;
      case REMOVED -> "Removed " + bundle;
      case STOPPED -> "Stopped " + bundle;
      case STARTED -> "Started " + bundle;
      case WAITING -> bundle + " is waiting";
      case REFUSED -> bundle + " was refused";
      case ROLLED_BACK -> bundle + " was rolled back";
      case SUSPENDED -> bundle + " is suspended";
    };
  }

  private static String cut(String text) {
    return text.length() <= MAX_DETAIL ? text : text.substring(0, MAX_DETAIL) + "...";
  }
}
