package dev.keel.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares that a field, record component, enum constant or class was renamed, so that {@linkplain
 * Keep kept} state still finds it. The classes nested in a renamed class follow it.
 *
 * <p>It applies only while the state has nothing under the field's present name, or the new version
 * has no class or constant of the earlier name, so it can stay in the source.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.RECORD_COMPONENT, ElementType.TYPE})
public @interface Formerly {
  /** The earlier names. For a class: its simple name, or its full name if it has also moved. */
  String[] value();
}
