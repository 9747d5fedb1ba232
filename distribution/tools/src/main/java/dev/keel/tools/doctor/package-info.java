/** Finds out what this machine lacks for Keel, and what to do about it. */
@NullMarked
package dev.keel.tools.doctor;

import org.jspecify.annotations.NullMarked;
