/**
 * What happens at the console's prompt, apart from drawing: history and Tab completion. Depends on
 * the API.
 */
@NullMarked
package dev.keel.console.prompt;

import org.jspecify.annotations.NullMarked;
