/**
 * The journal: takes all that is logged, keeps the newest in memory, writes it to rotating files
 * and reports crashes. Depends on the API only.
 */
@NullMarked
package dev.keel.journal;

import org.jspecify.annotations.NullMarked;
