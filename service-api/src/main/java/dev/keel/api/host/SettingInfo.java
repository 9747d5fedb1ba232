package dev.keel.api.host;

import java.util.List;

/**
 * One setting at one moment.
 *
 * @param value as it would be written in a settings file
 * @param origin where the value comes from, such as a file and line
 * @param help the comment above the key's declaration
 * @param choices the words that it takes, without its ranges of numbers
 */
public record SettingInfo(
    String key, String value, String origin, String help, List<String> choices) {
  public SettingInfo {
    choices = List.copyOf(choices);
  }
}
