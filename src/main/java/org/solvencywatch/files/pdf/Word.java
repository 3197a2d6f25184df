package org.solvencywatch.files.pdf;

/**
 * A word, or a run of words, on an upright page. Lengths are in points.
 *
 * @param baseline measured down the page
 */
record Word(String text, double left, double right, double baseline, double size) {
    double centre() {
        return (left + right) / 2;
    }

    /** The height of the middle of its letters, which lies inside its cell even where the baseline touches a border. */
    double middle() {
        return baseline - 0.35 * size;
    }

    boolean overlaps(double from, double to) {
        return left < to && right > from;
    }

    boolean isBracket() {
        return text.equals("(") || text.equals(")");
    }

    boolean hasDigit() {
        return text.chars().anyMatch(Character::isDigit);
    }

    long letters() {
        return text.chars().filter(Character::isLetter).count();
    }

    Word followedBy(String gap, Word next) {
        return new Word(text + gap + next.text, left, Math.max(right, next.right), baseline, size);
    }

    Word between(double from, double to) {
        return new Word(text, from, to, baseline, size);
    }
}
