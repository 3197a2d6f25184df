package org.solvencywatch.notify.digest;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.Text;

/**
 * A message for people, in their language. Every string is plain text on one line, of bounded length.
 *
 * @param intro the paragraphs before the companies
 * @param companies the highest priority first
 * @param inbox null in a test message
 */
public record DigestMessage(
        String subject,
        List<String> intro,
        List<Company> companies,
        @Nullable Link inbox) {

    /** What is said of one company, and the link to its page. */
    public record Company(List<Line> lines, Link page) {}

    /** The service's own words, then what a filer or a user wrote, which must never be taken for markup. Either can be empty. */
    public record Line(String own, String untrusted) {

        public String text() {
            return own + untrusted;
        }
    }

    /** A page of the console. */
    public record Link(String label, String url) {}

    public static DigestMessage test(Language language) {
        return new DigestMessage(
                Text.of("Solvency Watch: a test message", "Solvency Watch: тестове повідомлення")
                        .in(language),
                List.of(Text.of(
                                "Notifications can reach you here. No company's status has changed.",
                                "Сповіщення можуть надходити сюди. Статус жодного підприємства не змінився.")
                        .in(language)),
                List.of(),
                null);
    }

    /** The same with no more than so many companies. */
    public DigestMessage limitedTo(int count) {
        return new DigestMessage(subject, intro, companies.stream().limit(count).toList(), inbox);
    }
}
