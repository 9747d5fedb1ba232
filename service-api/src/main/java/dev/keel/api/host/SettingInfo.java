package dev.keel.api.host;

/**
 * One setting at one moment.
 *
 * @param value as it would be written in a settings file
 * @param origin where the value comes from, such as a file and line
 * @param help the comment above the key's declaration
 */
public record SettingInfo(String key, String value, String origin, String help) {}
