package org.solvencywatch.files.pdf.page;

/**
 * A word, or a run of words, on an upright page. Lengths are in points.
 *
 * @param baseline measured down the page
 */
public record PlacedWord(String text, double left, double right, double baseline, double size) {
    /** Stands for a character whose font does not say what it is. */
    public static final String UNKNOWN = "\uFFFD";

    public double centre() {
        return (left + right) / 2;
    }

    /** The height of the middle of its letters, which lies inside its cell even where the baseline touches a border. */
    public double middle() {
        return baseline - 0.35 * size;
    }

    public boolean overlaps(double from, double to) {
        return left < to && right > from;
    }

    public boolean isBracket() {
        return text.equals("(") || text.equals(")");
    }

    public boolean hasDigit() {
        return text.chars().anyMatch(Character::isDigit);
    }

    public long letters() {
        return text.chars().filter(Character::isLetter).count();
    }

    public PlacedWord followedBy(String gap, PlacedWord next) {
        return new PlacedWord(text + gap + next.text, left, Math.max(right, next.right), baseline, size);
    }

    public PlacedWord between(double from, double to) {
        return new PlacedWord(text, from, to, baseline, size);
    }
}
