package dev.keel.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Carries a field of a {@link Plugin}, and all that it refers to, into the plugin's next version.
 *
 * <p>Objects are rebuilt from the new version's classes, field by field and by name, leaving out
 * {@code transient} fields. An added field takes its initial value and a removed one is dropped.
 * What cannot be carried, such as a lambda or a thread, starts fresh with a warning.
 *
 * @see Formerly
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface Keep {}
