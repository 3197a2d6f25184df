package org.solvencywatch.notify.sender;

import java.util.ArrayList;
import java.util.List;
import org.solvencywatch.notify.digest.DigestMessage;

/** A digest as plain text, with the places of what filers and users wrote. */
final class PlainTextLayout {

    /** In UTF-16 code units. */
    record Span(int offset, int length) {}

    private final StringBuilder text = new StringBuilder();
    private final List<Span> untrusted = new ArrayList<>();

    PlainTextLayout(DigestMessage message) {
        text.append(message.subject());
        message.intro().forEach(paragraph -> text.append("\n\n").append(paragraph));
        for (DigestMessage.Company company : message.companies()) {
            text.append("\n\n");
            company.lines().forEach(this::addLine);
            text.append(company.page().url());
        }
        if (message.inbox() != null) {
            text.append("\n\n")
                    .append(message.inbox().label())
                    .append(":\n")
                    .append(message.inbox().url());
        }
    }

    private void addLine(DigestMessage.Line line) {
        text.append(line.own());
        if (!line.untrusted().isEmpty()) {
            untrusted.add(new Span(text.length(), line.untrusted().length()));
        }
        text.append(line.untrusted()).append('\n');
    }

    String text() {
        return text.toString();
    }

    List<Span> untrusted() {
        return untrusted;
    }
}
