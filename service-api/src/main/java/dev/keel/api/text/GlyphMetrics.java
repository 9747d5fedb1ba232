package dev.keel.api.text;

/**
 * The measures of one glyph, at a style's size. It is immutable.
 *
 * @param id its number in its font; 0 if no font has the character
 * @param advance how far it moves the pen
 * @param ink what it covers, from the pen on the baseline, with y downwards
 */
public record GlyphMetrics(int id, float advance, Box ink) {}
