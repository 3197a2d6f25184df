package org.solvencywatch.notify.digest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.net.URLEncoder;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.solvencywatch.analysis.priority.Priority;
import org.solvencywatch.desk.DeskLookup;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.notify.event.EventSelection;
import org.solvencywatch.report.names.CodeNames;

/**
 * Puts a subscription's digest into words.
 *
 * @param consoleUrl where the recipients reach the console
 */
public record DigestComposer(EventSelection selection, Language language, String consoleUrl, DeskLookup desk) {

    private static final Logger LOG = LoggerFactory.getLogger(DigestComposer.class);
    private static final int COMPANIES = 10;
    private static final int NAME_LENGTH = 120;
    private static final int ASSIGNEE_LENGTH = 60;
    private static final int NOTE_LENGTH = 140;
    private static final int FACTS_LENGTH = 250;

    public DigestMessage compose(Digest digest) {
        boolean withDesk = deskAnswers();
        List<DigestMessage.Company> companies = new ArrayList<>();
        for (DigestEntry entry : digest.first(COMPANIES)) {
            companies.add(company(companies.size() + 1, entry, withDesk));
        }
        List<String> intro = new ArrayList<>();
        if (digest.alerts() > 1) {
            intro.add(Text.plain(
                            "{}.",
                            Text.join(
                                    "; ",
                                    digest.alertsByKind().entrySet().stream()
                                            .map(kind -> Text.plain(
                                                    "{}: {}",
                                                    CodeNames.of(kind.getKey()),
                                                    NumberText.whole(kind.getValue())))
                                            .toList()))
                    .in(language));
        }
        if (companies.size() > 1) {
            intro.add(Text.of(
                            "First by review priority, the estimated probability of bankruptcy proceedings:",
                            "Перші за пріоритетом розгляду — розрахунковою ймовірністю відкриття справи про банкрутство:")
                    .in(language));
        }
        return new DigestMessage(
                subject(digest).in(language),
                intro,
                companies,
                link(Text.of("Everything to review", "Усе до розгляду"), inboxPath(digest.since())));
    }

    private boolean deskAnswers() {
        try {
            desk.awaitCurrent();
            return true;
        } catch (RuntimeException e) {
            LOG.debug("A digest goes without assignees and notes", e);
            return false;
        }
    }

    private Text subject(Digest digest) {
        List<Text> counts = new ArrayList<>();
        if (digest.alerts() > 0) {
            counts.add(Text.of(
                    digest.alerts() == 1 ? "{} alert" : "{} alerts",
                    "сповіщень: {}",
                    NumberText.whole(digest.alerts())));
        }
        if (digest.warnings() > 0) {
            counts.add(Text.of(
                    digest.warnings() == 1 ? "{} early warning" : "{} early warnings",
                    "ранніх попереджень: {}",
                    NumberText.whole(digest.warnings())));
        }
        if (selection.portfolio() != null) {
            counts.add(Text.of("portfolio {}", "портфель «{}»", selection.portfolio()));
        }
        if (!selection.sectors().isEmpty()) {
            counts.add(Text.of(
                    "sector {}",
                    "галузь {}",
                    Text.join(
                            "/",
                            selection.sectors().stream()
                                    .map(CodeNames::groupName)
                                    .toList())));
        }
        return Text.of("Solvency Watch: {}", "Solvency Watch — {}", Text.join(", ", counts));
    }

    private DigestMessage.Company company(int number, DigestEntry entry, boolean withDesk) {
        CompanyId id = entry.company();
        List<DigestMessage.Line> lines = new ArrayList<>();
        String name = brief(requireNonNullElse(entry.name(), ""), NAME_LENGTH);
        lines.add(
                name.isEmpty()
                        ? new DigestMessage.Line(
                                Text.of("{}. Company ", "{}. Підприємство ", number)
                                        .in(language),
                                id.value())
                        : new DigestMessage.Line(number + ". ", name + " (" + id + ")"));
        lines.add(ownWords(entry.change()));
        List<Text> facts = facts(entry, withDesk);
        if (!facts.isEmpty()) {
            lines.add(ownWords(Text.join(" · ", facts)));
        }
        if (withDesk) {
            desk.assigneeOf(id)
                    .ifPresent(assignee -> lines.add(new DigestMessage.Line(
                            Text.of("Assigned to: ", "Відповідальна особа: ").in(language),
                            brief(assignee, ASSIGNEE_LENGTH))));
            desk.latestNoteOf(id)
                    .ifPresent(note -> lines.add(new DigestMessage.Line(
                            Text.of("Latest note: ", "Остання нотатка: ").in(language),
                            brief(note.text(), NOTE_LENGTH))));
        }
        return new DigestMessage.Company(
                lines, link(Text.of("Company page", "Сторінка підприємства"), "/companies/" + encoded(id.value())));
    }

    private List<Text> facts(DigestEntry entry, boolean withDesk) {
        List<Text> facts = new ArrayList<>();
        if (entry.period() != null) {
            facts.add(Text.of("Period {}", "Період {}", entry.period()));
        }
        if (entry.suspectUnit()) {
            facts.add(Text.of("Its amounts may be in the wrong unit", "Суми, можливо, не в тій одиниці виміру"));
        }
        if (entry.priority() != null) {
            facts.add(Text.of("Review priority {}", "Пріоритет розгляду {}", Priority.percent(entry.priority())));
        }
        if (withDesk && selection.portfolio() != null) {
            desk.portfolio(selection.portfolio())
                    .map(portfolio -> portfolio.exposureOf(entry.company()))
                    .ifPresent(exposure -> facts.add(Text.of(
                            "Our exposure {} thousand UAH",
                            "Заборгованість перед нами {} тис. грн",
                            NumberText.of(exposure))));
        }
        return facts;
    }

    private String inboxPath(Instant since) {
        return "/inbox?since=" + since.truncatedTo(ChronoUnit.SECONDS)
                + (selection.portfolio() == null
                        ? ""
                        : "&portfolio=" + encoded(selection.portfolio().value()))
                + selection.sectors().stream()
                        .map(sector -> "&sector=" + sector)
                        .collect(joining());
    }

    private DigestMessage.Link link(Text label, String path) {
        return new DigestMessage.Link(label.in(language), consoleUrl.replaceFirst("/+$", "") + path);
    }

    private DigestMessage.Line ownWords(Text words) {
        return new DigestMessage.Line(brief(words.in(language), FACTS_LENGTH), "");
    }

    /** On one line, so that a name or a note cannot pass for a line of the digest. */
    private static String brief(String text, int length) {
        return SafeText.cut(SafeText.oneLine(text).replaceAll(" +", " ").strip(), length);
    }

    private static String encoded(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }
}
