package dev.keel.console.prompt;

import dev.keel.api.support.TextFiles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The commands that were typed, and the place that Up and Down have reached in them. */
public final class History {
  /** What a swap keeps. */
  public static final class State {
    private final List<String> commands = new ArrayList<>();
    private final List<String> unsaved = new ArrayList<>();
    private boolean loaded;
    private boolean complained;

    /** How many commands back the line is from; 0 is the line that was being typed. */
    private int back;

    private String draft = "";
  }

  private final State state;
  private final HistoryFile file;
  private final Consumer<String> complain;
  private int limit;

  public History(State state, HistoryFile file, Consumer<String> complain) {
    this.state = state;
    this.file = file;
    this.complain = complain;
  }

  /** Sets how many commands are kept between runs. With 0 the file is not touched. */
  public void setLimit(int limit) {
    this.limit = limit;
  }

  /** Records a command, unless it is the same as the last. It is written by {@link #save}. */
  void add(String line) {
    load();
    state.back = 0;
    String command = line.strip();
    List<String> commands = state.commands;
    if (commands.isEmpty() || !commands.get(commands.size() - 1).equals(command)) {
      commands.add(command);
      state.unsaved.add(command);
    }
  }

  /**
   * The next older or newer command that begins with what was typed, or {@code current} if there is
   * none. Past the newest comes the typed line again.
   *
   * @param direction 1 for older, -1 for newer
   */
  String step(String current, int direction) {
    load();
    if (state.back == 0 || !current.equals(at(state.back))) {
      state.back = 0;
      state.draft = current;
    }
    String draft = state.draft;
    int count = state.commands.size();
    for (int back = state.back + direction; back >= 0 && back <= count; back += direction) {
      String line = at(back);
      if (back == 0
          || (line.regionMatches(true, 0, draft, 0, draft.length()) && !line.equals(current))) {
        state.back = back;
        return line;
      }
    }
    return current;
  }

  /** Writes the new commands, and those that could not be written before. */
  public void save() {
    try {
      if (limit == 0 || state.unsaved.isEmpty() || file.append(state.unsaved, limit)) {
        state.unsaved.clear();
      }
    } catch (IOException e) {
      complainOnce(e);
    }
  }

  private String at(int back) {
    return back == 0 ? state.draft : state.commands.get(state.commands.size() - back);
  }

  private void load() {
    if (!state.loaded && limit > 0) {
      state.loaded = true;
      try {
        state.commands.addAll(0, HistoryFile.newest(file.read(), limit));
      } catch (IOException e) {
        complainOnce(e);
      }
    }
  }

  private void complainOnce(IOException failure) {
    if (!state.complained) {
      state.complained = true;
      complain.accept(
          file.path() + ": " + TextFiles.cause(failure) + "; the history lasts for this run only");
    }
  }
}
