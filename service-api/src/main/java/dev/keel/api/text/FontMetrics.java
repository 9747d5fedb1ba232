package dev.keel.api.text;

/**
 * The vertical measures of a style's first font, at its size. It is immutable.
 *
 * @param ascent from the baseline up to the top of the font
 * @param descent from the baseline down to its bottom
 * @param lineHeight from one baseline to the next; a whole number for sizes of 8 and more
 * @param baseline from the top of a line down to its baseline
 * @param capHeight the height of a capital letter, for centring a label by eye
 * @param xHeight the height of a small letter
 * @param underline from the baseline down to the top of an underline
 */
public record FontMetrics(
    float ascent,
    float descent,
    float lineHeight,
    float baseline,
    float capHeight,
    float xHeight,
    float underline,
    float underlineThickness) {}
