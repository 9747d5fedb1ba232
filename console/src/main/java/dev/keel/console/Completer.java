package dev.keel.console;

import dev.keel.api.Contribution;
import dev.keel.api.UsageException;
import dev.keel.api.console.Command;
import dev.keel.api.console.Parameter;
import dev.keel.api.console.Parameter.Form;
import dev.keel.console.prompt.Completion;
import dev.keel.console.prompt.Grammar;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Works out from the declarations of commands what may follow a half-typed line. */
final class Completer implements Grammar {
  /** The parameters that the finished words of a line leave open. */
  private static final class Progress {
    final List<Parameter<?>> options = new ArrayList<>();
    final Deque<Parameter<?>> unfilled = new ArrayDeque<>();
    final List<String> arguments = new ArrayList<>();
    @Nullable Parameter<?> awaitsValue;

    Progress(Command command, List<TypedWord> words) {
      command.parameters().forEach(p -> (p.form().isNamed() ? options : unfilled).add(p));
      words.forEach(this::take);
    }

    @Nullable Parameter<?> option(String word) {
      String name = word.split("=", 2)[0];
      return options.stream().filter(o -> o.name().equalsIgnoreCase(name)).findFirst().orElse(null);
    }

    private void take(TypedWord word) {
      if (awaitsValue != null) {
        awaitsValue = null;
      } else if (word.dashed() && word.text().equals("--")) {
        options.clear();
      } else if (word.dashed()) {
        Parameter<?> option = option(word.text());
        options.remove(option);
        boolean lacksValue = option != null && option.form() == Form.OPTION;
        awaitsValue = lacksValue && !word.text().contains("=") ? option : null;
      } else {
        arguments.add(word.text());
        if (!unfilled.isEmpty() && unfilled.getFirst().form() != Form.WORDS) {
          unfilled.remove();
        }
      }
    }
  }

  private final Catalog catalog;
  private final Consumer<Throwable> blame;

  Completer(Catalog catalog, Consumer<Throwable> blame) {
    this.catalog = catalog;
    this.blame = blame;
  }

  @Override
  public Completion complete(String typed) {
    List<TypedWord> words = TypedWord.split(typed);
    if (words.isEmpty()) {
      return new Completion(typed.length(), "", List.of());
    }
    TypedWord last = words.get(words.size() - 1);
    Offers offers = new Offers(last.start(), "", last.text());
    if (words.size() == 1) {
      offerCommands(offers, last.text().contains(":"));
      return offers.toCompletion();
    }
    Command command = commandOf(words);
    if (command == null) {
      return offers.toCompletion();
    }
    Progress progress = new Progress(command, words.subList(1, words.size() - 1));
    int equals = last.text().indexOf('=');
    if (progress.awaitsValue != null) {
      offerValues(offers, progress.awaitsValue, progress);
    } else if (last.dashed() && equals >= 0) {
      String key = last.text().substring(0, equals + 1);
      offers = new Offers(last.start(), key, last.text().substring(equals + 1));
      offerValues(offers, progress.option(key), progress);
    } else if (!last.dashed() && !progress.unfilled.isEmpty()) {
      offerValues(offers, progress.unfilled.getFirst(), progress);
    }
    boolean nothingElse = last.text().isEmpty() && offers.isEmpty() && progress.unfilled.isEmpty();
    if (progress.awaitsValue == null && (nothingElse || (last.dashed() && equals < 0))) {
      for (Parameter<?> option : progress.options) {
        offers.addOption(option.name(), option.help(), option.form() == Form.OPTION);
      }
    }
    return offers.toCompletion();
  }

  @Override
  public String hint(String line) {
    List<TypedWord> words = TypedWord.split(line);
    Command command = words.isEmpty() ? null : commandOf(words);
    return command == null
        ? ""
        : Help.usage(words.get(0).text(), command) + "  \u2013  " + Help.summary(command);
  }

  @Override
  public boolean isBlank(String line) {
    return LineScanner.isBlank(line);
  }

  private @Nullable Command commandOf(List<TypedWord> words) {
    List<Contribution<Command>> found = catalog.matching(words.get(0).text());
    return found.isEmpty() ? null : found.get(0).value();
  }

  private void offerCommands(Offers offers, boolean withOwner) {
    for (Contribution<Command> entry : catalog.all()) {
      String name = withOwner ? Catalog.fullName(entry) : catalog.nameOf(entry);
      offers.addWord(name, Help.summary(entry.value()));
    }
  }

  private void offerValues(Offers offers, @Nullable Parameter<?> parameter, Progress progress) {
    if (parameter == null) {
      return;
    }
    try {
      parameter.completions(List.copyOf(progress.arguments)).forEach(w -> offers.addWord(w, ""));
      offers.addTree(parameter::namesIn);
    } catch (UsageException refusal) {
      return; // The arguments before it are wrong, which running the line will explain.
    } catch (Throwable thrown) {
      blame.accept(thrown);
    }
    if (parameter.isPath()) {
      offers.addFiles();
    }
  }
}
