package dev.keel.kernel.keep;

import java.util.Set;
import java.util.regex.Pattern;

/** The classes that a save may name, besides the JDK's that have an entry of their own kind. */
final class SavedTypes {
  private static final Set<String> VALUES =
      Set.of(
          "java.lang.Object",
          "dev.keel.api.draw.Camera2D",
          "dev.keel.api.draw.Pixels",
          "dev.keel.api.draw.Sampling",
          "dev.keel.api.draw.Sprite",
          "dev.keel.api.shader.Material",
          "dev.keel.api.shader.Shader",
          "dev.keel.api.shader.Uniform");

  private static final Pattern DRAWING =
      Pattern.compile(
          "dev\\.keel\\.api\\.(draw\\.(NineSlice|Viewport)"
              + "|shapes\\.(Shape|Figure|Fill|Pose|Stroke|SpriteAnimation(\\$Frame)?|SpriteSheet))");

  /** The stack of a game's states, with the events and loads that are queued in it. */
  private static final Pattern STACK =
      Pattern.compile(
          "dev\\.keel\\.api\\.(input\\.InputEvent\\$\\w+|states\\.(StateStack|Loading|Task|Loaded|WindowEvent\\$\\w+"
              + "|runner\\.(StackStorage|Entry|Batch|Batch\\$Read|Work|Change|Scope)))");

  /** Records, whose constructors check them. */
  private static final Pattern TEXT =
      Pattern.compile("dev\\.keel\\.api\\.text\\.(Font|FontSource\\$FromAsset|Markup|TextStyle)");

  private static final Pattern JOML =
      Pattern.compile(
          "org\\.joml\\.(Vector[234][dfiL]|Matrix(2|3|3x2|4|4x3)[df]|Quaternion[df]|AxisAngle4[df]"
              + "|Random|Random\\$Xorshiro128)");

  private static final Set<String> JDK_ENUMS =
      Set.of(
          "java.math.RoundingMode",
          "java.time.DayOfWeek",
          "java.time.Month",
          "java.time.temporal.ChronoUnit",
          "java.util.concurrent.TimeUnit");

  private static final Pattern PLAIN =
      Pattern.compile(
          "boolean|byte|char|short|int|long|float|double|java\\.lang\\."
              + "(Boolean|Byte|Character|Short|Integer|Long|Float|Double|String)");

  private final Set<String> own;

  /**
   * @param own the classes in the plugin's jar
   */
  SavedTypes(Set<String> own) {
    this.own = own;
  }

  boolean isOwn(String name) {
    return own.contains(name);
  }

  /** Whether its objects are saved field by field. */
  boolean isObject(String name) {
    return isOwn(name)
        || VALUES.contains(name)
        || DRAWING.matcher(name).matches()
        || JOML.matcher(name).matches()
        || TEXT.matcher(name).matches()
        || STACK.matcher(name).matches();
  }

  /** Whether its constants are saved, given that it is an enum. */
  boolean isEnum(String name) {
    return isOwn(name) || JDK_ENUMS.contains(name) || name.startsWith("dev.keel.api.");
  }

  /** Whether it is saved as a {@link Class} object. */
  boolean isLiteral(String name) {
    return isObject(name) || PLAIN.matcher(name).matches();
  }

  /** Whether it may be looked up, without being initialised, as the type of a field or array. */
  boolean isVisible(String name) {
    return isOwn(name)
        || name.startsWith("java.")
        || name.startsWith("org.joml.")
        || name.startsWith("dev.keel.api.")
        || (name.startsWith("[") && !name.endsWith(";"));
  }

  static Loss refusal(String name) {
    return Loss.of("a save cannot hold a " + name + ", which is not the plugin's own");
  }
}
