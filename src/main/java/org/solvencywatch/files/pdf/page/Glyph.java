package org.solvencywatch.files.pdf.page;

/**
 * A character as a page draws it, in the page's own coordinates.
 *
 * @param angle the direction of its baseline, in radians
 * @param clipped whether it lies outside the area that was being drawn, and so does not show
 */
record Glyph(String text, double x, double y, double advance, double size, double angle, boolean clipped) {}
