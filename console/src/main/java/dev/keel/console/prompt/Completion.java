package dev.keel.console.prompt;

import java.util.List;

/**
 * What Tab can put in place of the last word.
 *
 * @param start where that word begins
 * @param shared what all candidates begin with, or empty if that is no more than was typed
 */
public record Completion(int start, String shared, List<Candidate> candidates) {
  /**
   * One choice.
   *
   * @param text what is inserted, with any quotes and the space after it
   * @param label what is listed
   */
  public record Candidate(String text, String label, String help) {}
}
