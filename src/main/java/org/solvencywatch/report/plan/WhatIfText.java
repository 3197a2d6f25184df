package org.solvencywatch.report.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.bankclass.BankClass;
import org.solvencywatch.analysis.formula.NamedFormula;
import org.solvencywatch.analysis.insolvency.LevelExplanation;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.analysis.insolvency.WayOut;
import org.solvencywatch.analysis.models.ModelScore;
import org.solvencywatch.analysis.plan.BalanceLines;
import org.solvencywatch.analysis.plan.PlanPosition;
import org.solvencywatch.analysis.plan.StepOutcome;
import org.solvencywatch.analysis.plan.WhatIfResult;
import org.solvencywatch.analysis.priority.Priority;
import org.solvencywatch.analysis.ratios.Ratios;
import org.solvencywatch.analysis.recovery.CreditorRecovery;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.statements.Balance;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.LineAmounts;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.report.DiagnosisSections;
import org.solvencywatch.report.names.CodeNames;
import org.solvencywatch.report.names.IndicatorNames;
import org.solvencywatch.report.names.OfficialNames;
import org.solvencywatch.text.TextDocument;
import org.solvencywatch.text.TextTable;

/** A plan's result for a terminal, a page or a case's note. */
public final class WhatIfText {
    private static final Text BEFORE = Text.of("Before", "До");
    private static final Text AFTER = Text.of("After", "Після");

    private WhatIfText() {}

    public static String of(WhatIfResult result, Language language) {
        TextDocument page = new TextDocument(language);
        page.line(title(result));
        page.line(subject(result));
        page.line(change(result));
        write(result, CodeNames::of, page);
        page.footer(result.before().accounts().rules());
        return page.toString();
    }

    public static Text title(WhatIfResult result) {
        return Text.of("What if{}", "Що, якщо{}", result.name() == null ? "" : ": " + result.name());
    }

    private static Text subject(WhatIfResult result) {
        Text period = result.period() == null ? Text.NONE : Text.of(" for {}", " за {}", result.period());
        return result.company() == null
                ? Text.of("On the given balance{}", "За заданим балансом{}", period)
                : Text.of(
                        "On the report of {}{}{}",
                        "За звітом {}{}{}",
                        result.company(),
                        result.companyName() == null ? "" : " " + result.companyName(),
                        period);
    }

    /** What becomes of the standing. */
    public static Text change(WhatIfResult result) {
        Standing before = result.before().standing();
        Standing after = result.after().standing();
        if (before == after) {
            return Text.of("The risk status stays: {}.", "Статус ризику не змінюється: {}.", CodeNames.of(after));
        }
        return after == Standing.NONE
                ? Text.of(
                        "The risk status clears. It was: {}.",
                        "Статус ризику знято. Він був: {}.",
                        CodeNames.of(before))
                : Text.of(
                        "The risk status becomes: {}. It was: {}.",
                        "Статус ризику стає: {}. Він був: {}.",
                        CodeNames.of(after),
                        CodeNames.of(before));
    }

    /** The plan and its effect in a few lines. They stay true to the day, whatever is filed later. */
    public static String note(WhatIfResult result, Language language) {
        List<Text> lines = new ArrayList<>(List.of(title(result), subject(result)));
        lines.addAll(numbered(result));
        lines.add(change(result));
        lines.add(LevelExplanation.of(result.after().basis()));
        if (result.suspectUnit()) {
            lines.add(result.notes().get(0));
        }
        lines.add(Text.of(
                "Amounts are in thousands of hryvnias. Rules: {}",
                "Суми — у тисячах гривень. Правила: {}",
                result.after().accounts().rules().version()));
        return Text.join("\n", lines).in(language);
    }

    private static List<Text> numbered(WhatIfResult result) {
        List<StepOutcome> steps = result.outcome().steps();
        return IntStream.range(0, steps.size())
                .mapToObj(i -> Text.plain("{}. {}", i + 1, steps.get(i).description()))
                .toList();
    }

    /** {@code naming} gives the cell for a code, which a page keeps to show it as a badge. */
    public static void write(WhatIfResult result, UnaryOperator<Object> naming, TextDocument page) {
        page.heading(Text.of("Steps", "Заходи"));
        List<Text> descriptions = numbered(result);
        for (int i = 0; i < descriptions.size(); i++) {
            StepOutcome step = result.outcome().steps().get(i);
            page.paragraph(descriptions.get(i));
            step.notes().forEach(page::detail);
            successors(step.successors(), page);
        }
        page.heading(Text.of("Before and after", "До і після"));
        verdicts(result, naming, page);
        page.gap();
        page.paragraph(
                Text.plain("{}. {}", AFTER, LevelExplanation.of(result.after().basis())));
        WayOut left = WayOut.of(result.after().basis());
        if (left != null) {
            page.paragraph(Text.of(
                    "Still needed. {}",
                    "Ще потрібно. {}",
                    left.text(result.after().accounts().rules())));
        }
        page.heading(Text.of("Lines that change", "Рядки, що змінюються"));
        changedLines(result, page);
        models(result, naming, page);
        page.gap();
        result.notes().forEach(page::paragraph);
        page.paragraph(Text.of(
                "Creditors' recovery is indicative. {}", "Погашення вимог орієнтовне. {}", CreditorRecovery.CAVEAT));
    }

    private static void successors(List<Balance> successors, TextDocument page) {
        for (int i = 0; i < successors.size(); i++) {
            Balance each = successors.get(i);
            page.detail(Text.of(
                    "Successor {}: assets {}, liabilities {}, equity {}.",
                    "Правонаступник {}: активи {}, зобов’язання {}, власний капітал {}.",
                    i + 1,
                    NumberText.thousands(each.assets()),
                    NumberText.thousands(each.liabilities()),
                    NumberText.thousands(each.equity())));
        }
    }

    private static void verdicts(WhatIfResult result, UnaryOperator<Object> naming, TextDocument page) {
        Rules rules = result.before().accounts().rules();
        TextTable table = page.table("<>>").headings(Text.NONE, BEFORE, AFTER);
        // Wrapped, so that each figure keeps its own decimals.
        BiConsumer<Text, Function<PlanPosition, Text>> figure = (name, cell) -> table.row(
                name, Text.plain("{}", cell.apply(result.before())), Text.plain("{}", cell.apply(result.after())));
        table.row(
                Text.of("Risk status", "Статус ризику"),
                naming.apply(result.before().standing()),
                naming.apply(result.after().standing()));
        table.row(
                Text.of("Solvency in this report", "Платоспроможність за звітом"),
                naming.apply(result.before().level()),
                naming.apply(result.after().level()));
        figure.accept(
                IndicatorNames.PP, side -> NumberText.thousands(side.balance().pp()));
        figure.accept(
                IndicatorNames.KP, side -> side.balance().kp().format(rules.coverage(), rules.supercriticalCoverage()));
        figure.accept(IndicatorNames.KZ, side -> side.balance().kz().format(rules.ownFunds()));
        for (String id : List.of("equity", "liabilities", "net_result", "autonomy", "book_rate")) {
            NamedFormula each = Ratios.figure(id);
            figure.accept(
                    each.name().capitalised(),
                    side -> each.unit().format(each.of(side.accounts().yearToDate())));
        }
        figure.accept(
                Text.of(
                        "Review priority, {} months",
                        "Пріоритет розгляду, {} міс.",
                        Priority.leadingMonths(rules.priority())),
                side -> side.priority().format());
        figure.accept(Text.of("Creditors' recovery", "Погашення вимог кредиторів"), side -> {
            Double rate = side.recovery().rate();
            return rate == null ? NumberText.NO_VALUE : NumberText.percent(rate);
        });
        figure.accept(
                Text.of("Central bank's class, indicative", "Орієнтовний клас за положенням НБУ"),
                side -> BankClass.obstacle(side.accounts()) == null
                        ? NumberText.whole(BankClass.of(side.accounts()).number())
                        : NumberText.NO_VALUE);
        page.add(table);
    }

    private static void changedLines(WhatIfResult result, TextDocument page) {
        TextTable table = page.table("<<>>>")
                .headings(
                        Text.of("Item", "Стаття"), Text.of("Line", "Рядок"), BEFORE, AFTER, Text.of("Change", "Зміна"));
        for (Form form : List.of(Form.BALANCE, Form.INCOME)) {
            LineAmounts before = result.before().lines(form);
            LineAmounts after = result.after().lines(form);
            LineAmounts.codesOf(before, after)
                    .filter(line -> before.get(line) != after.get(line) && !BalanceLines.isDetail(line))
                    .forEach(line -> table.row(
                            OfficialNames.line(Integer.toString(line)),
                            line,
                            NumberText.thousands(before.get(line)),
                            NumberText.thousands(after.get(line)),
                            NumberText.thousands(after.get(line) - before.get(line))));
        }
        page.add(table);
    }

    /** Those with a score on either side. */
    private static void models(WhatIfResult result, UnaryOperator<Object> naming, TextDocument page) {
        Rules rules = result.before().accounts().rules();
        Text risk = Text.of("Risk", "Ризик");
        TextTable table = page.table("<><><").headings(Text.of("Model", "Модель"), BEFORE, risk, AFTER, risk);
        Function<ModelScore, Text> score = each -> each.score() != null && each.approximate()
                ? NumberText.approximate(each.format(rules))
                : each.format(rules);
        Function<ModelScore, @Nullable Object> zone =
                each -> each.zone() == null ? null : naming.apply(each.zone().risk());
        boolean approximate = false;
        for (ModelScore before : result.before().diagnosis().models().values()) {
            ModelScore after = requireNonNull(
                    result.after().diagnosis().models().get(before.model().id()));
            if (before.score() != null || after.score() != null) {
                table.row(
                        before.model().name(),
                        score.apply(before),
                        zone.apply(before),
                        score.apply(after),
                        zone.apply(after));
                approximate |= before.approximate() || after.approximate();
            }
        }
        if (table.rows().size() > 1) {
            page.heading(Text.of("Bankruptcy models", "Моделі банкрутства"));
            page.add(table);
            if (approximate) {
                page.paragraph(DiagnosisSections.APPROXIMATE);
            }
        }
    }
}
