package dev.keel.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Carries a field of a {@link Plugin}, and all that it refers to, into the plugin's next version.
 * The field may be private or final. A static field is kept in any class of the plugin's jar,
 * unless it is also final. It also chooses the fields of a {@link
 * dev.keel.api.state.SelectivelyKept} object.
 *
 * <p>The fields are captured on the frame thread before the old version stops, and restored after
 * the new one is constructed and before it starts. The restore replaces the field's initial value,
 * so hand that value to other objects in {@link Plugin#start}, not in a field initialiser.
 *
 * <p>Objects are rebuilt from the new version's classes, field by field and by name; their fields
 * need no annotation, and only a record's constructor runs. Shared references, cycles and the order
 * of collections survive, and a {@link dev.keel.api.state.Handle} is carried by reference. An added
 * or {@code transient} field takes its initial value, a removed one is dropped, and a widened
 * number is converted. What cannot be carried, such as a lambda, a thread or a value whose type no
 * longer fits, starts fresh with a warning that gives its path.
 *
 * @see Formerly
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface Keep {}
