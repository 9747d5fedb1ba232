package dev.keel.api;

/**
 * Something that has happened, as a game state hears of it. Input is one kind, and a game may add
 * its own. Events are values: any thread may use them, across swaps.
 */
public interface Event {}
