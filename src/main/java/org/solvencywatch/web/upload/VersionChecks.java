package org.solvencywatch.web.upload;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.signals.FilingDeadlines;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.Period;
import org.solvencywatch.filing.Statement;
import org.solvencywatch.filing.VersionRank;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.monitor.StoredPeriod;
import org.solvencywatch.monitor.Versioned;
import org.solvencywatch.web.shared.DisplayNames;

/** Says how an uploaded report's statements would fare against the versions on file, and against each other. */
final class VersionChecks {
    private VersionChecks() {}

    static List<PreviewWarning> of(CompanyUpload.PlannedReport report, UploadEffect effect) {
        ReportContent content = report.content();
        Period period = content.merged().period();
        StoredPeriod before = effect.before().get(period);
        Map<PreviewWarning.Code, Set<Form>> forms = new EnumMap<>(PreviewWarning.Code.class);
        BiConsumer<PreviewWarning.Code, Form> note =
                (code, form) -> forms.computeIfAbsent(code, absent -> EnumSet.noneOf(Form.class))
                        .add(form);
        content.conflicts().forEach(form -> note.accept(PreviewWarning.Code.CONFLICT, form));
        for (Form form : content.merged().statements().keySet()) {
            fate(content, form, before, requireNonNull(effect.after().get(period)))
                    .ifPresent(code -> note.accept(code, form));
        }
        List<PreviewWarning> warnings = new ArrayList<>();
        forms.forEach((code, which) -> warnings.add(new PreviewWarning(
                code,
                Text.plain(
                        "{}: {}",
                        Text.join(", ", which.stream().map(DisplayNames::of).toList()),
                        explain(
                                code,
                                report,
                                before == null
                                        ? null
                                        : before.statements()
                                                .get(which.iterator().next()))))));
        factsFate(content.merged(), before, requireNonNull(effect.after().get(period)))
                .ifPresent(warnings::add);
        return warnings;
    }

    /** Empty for a statement that is simply new. */
    private static Optional<PreviewWarning.Code> fate(
            ReportContent content, Form form, @Nullable StoredPeriod before, StoredPeriod after) {
        Versioned<Statement> stored =
                before == null ? null : before.statements().get(form);
        if (!content.isIn(after, form)) {
            return Optional.of(
                    stored != null && stored.equals(after.statements().get(form))
                            ? PreviewWarning.Code.LOSES
                            : PreviewWarning.Code.CONFLICT);
        }
        boolean withdraws = !content.merged().inForce().containsKey(form);
        if (stored == null || stored.value() == null) {
            return stored == null || withdraws ? Optional.empty() : Optional.of(PreviewWarning.Code.REFILES);
        }
        if (withdraws) {
            return Optional.of(PreviewWarning.Code.WITHDRAWS);
        }
        return Optional.of(content.isIn(before, form) ? PreviewWarning.Code.REPEATS : PreviewWarning.Code.REPLACES);
    }

    private static Text explain(
            PreviewWarning.Code code, CompanyUpload.PlannedReport report, @Nullable Versioned<Statement> stored) {
        Text raised = report.raisedTo() == null
                ? Text.NONE
                : Text.of(
                        " To take effect, it is sent as revision {}, without its own date of filing.",
                        " Щоб звіт набув чинності, його буде надіслано як редакцію {} без власної дати подання.",
                        report.raisedTo().revision());
        return switch (code) {
            case LOSES -> whyItLoses(requireNonNull(stored));
            case WITHDRAWS -> Text.of("the file withdraws what is on file.", "файл відкликає те, що є в системі.");
            case REPEATS -> Text.of("the same figures are already on file.", "ті самі цифри вже є в системі.");
            case REPLACES ->
                Text.of(
                        "other figures are on file for this period ({}), and would be replaced.{}",
                        "за цей період у системі є інші цифри ({}), їх буде замінено.{}",
                        describe(requireNonNull(stored).rank()),
                        raised);
            case REFILES ->
                Text.of(
                        "this period's report was withdrawn, and would be on file again.{}",
                        "звіт за цей період було відкликано, і він знову з’явиться в системі.{}",
                        raised);
            default ->
                Text.of(
                        "this upload has different figures for the same company and period, and only the highest or last version would count. If they are for different periods, upload the files apart.",
                        "у завантаженні є різні цифри за те саме підприємство й період, і врахується лише найвища або остання редакція. Якщо вони стосуються різних періодів, завантажте файли окремо.");
        };
    }

    private static Text whyItLoses(Versioned<Statement> stored) {
        if (stored.value() == null) {
            return Text.of(
                    "this period's report was withdrawn as revision {}, which outranks this one. Give it a higher revision.",
                    "звіт за цей період відкликано як редакцію {}, яка має перевагу. Вкажіть вищий номер уточнення.",
                    stored.rank().revision());
        }
        return Text.of(
                "the version on file ({}) outranks this one, and would stay.{}",
                "редакція в системі ({}) має перевагу й залишиться чинною.{}",
                describe(stored.rank()),
                stored.rank().dated()
                        ? Text.NONE
                        : Text.of(
                                " At the same revision, this one wins only if it is dated after that one arrived.",
                                " За однакового номера цей звіт переважить, лише якщо його датовано пізніше, ніж надійшов той."));
    }

    private static Text describe(VersionRank rank) {
        Instant filedAt = rank.filedAt();
        return filedAt == null
                ? Text.of("revision {}, undated", "редакція {}, без дати", rank.revision())
                : Text.of(
                        "revision {}, filed on {}",
                        "редакція {}, дата подання {}",
                        rank.revision(),
                        FilingDeadlines.dayOf(filedAt));
    }

    /** The rank of facts in force is not published, so they are taken to be replaced. */
    private static Optional<PreviewWarning> factsFate(
            StoredPeriod own, @Nullable StoredPeriod before, StoredPeriod after) {
        if (before == null || own.facts() == null || own.factsInForce().equals(before.factsInForce())) {
            return Optional.empty();
        }
        if (after.factsInForce().isEmpty() && !own.factsInForce().isEmpty()) {
            return Optional.of(
                    PreviewWarning.of(
                            PreviewWarning.Code.LOSES,
                            "Facts: a withdrawal of this period outranks them. Give them a higher revision.",
                            "Додаткові відомості: відкликання звіту за цей період має перевагу. Вкажіть вищий номер уточнення."));
        }
        return before.factsInForce().isEmpty()
                ? Optional.empty()
                : Optional.of(PreviewWarning.of(
                        PreviewWarning.Code.REPLACES,
                        "Facts: those on file for this period would be replaced, unless they are of a higher version.",
                        "Додаткові відомості: наявні за цей період буде замінено, якщо їхня редакція не вища."));
    }
}
