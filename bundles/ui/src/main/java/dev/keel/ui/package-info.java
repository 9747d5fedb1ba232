/**
 * Immediate-mode widgets over a retained tree. A plugin's calls rebuild its part of the tree; after
 * the last draw callback the tree is laid out and painted; and in the next frame input is routed
 * through what was painted. This package wires those parts together.
 */
@NullMarked
package dev.keel.ui;

import org.jspecify.annotations.NullMarked;
