package org.solvencywatch.report;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.solvencywatch.analysis.catalogue.RuleCatalogue;
import org.solvencywatch.analysis.classification.Classification;
import org.solvencywatch.analysis.classification.Classifications;
import org.solvencywatch.analysis.formula.FormulaTerms;
import org.solvencywatch.analysis.models.BankruptcyModel;
import org.solvencywatch.analysis.models.BankruptcyModels;
import org.solvencywatch.analysis.priority.LinearFactor;
import org.solvencywatch.analysis.priority.PriorityFactors;
import org.solvencywatch.analysis.rating.PeerRating;
import org.solvencywatch.analysis.ratios.RatioGroup;
import org.solvencywatch.analysis.ratios.Ratios;
import org.solvencywatch.analysis.rules.Rule;
import org.solvencywatch.analysis.signals.Signals;
import org.solvencywatch.filing.Fact;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;

/** Generates docs/catalogue.md from the declarations of ratios, models, signals and rules. */
public final class CatalogueMarkdown {
    private final StringBuilder page = new StringBuilder();

    private CatalogueMarkdown() {}

    public static String markdown() {
        CatalogueMarkdown writer = new CatalogueMarkdown();
        writer.introduction();
        writer.models();
        writer.signals();
        writer.ratios();
        writer.classes();
        writer.rating();
        writer.priority();
        writer.facts();
        writer.rules();
        return writer.page.toString();
    }

    private void introduction() {
        page.append("""
                # Catalogue

                <!-- Made by `./solvency catalogue > docs/catalogue.md`. Change the declarations, not this file. -->

                [Terms](#terms) · [Models](#models) · [Signals](#signals) · [Ratios](#ratios) · [Classes](#classes) ·
                [Rating](#rating) · [Priority](#priority) · [Facts](#facts) · [Rules](#rules)

                Four-digit numbers are line codes: a balance line at the end of the period, any other over twelve months.
                Thresholds are the defaults. [Early warning](early-warning.md) explains twelve months, missing values, and
                `avg`, `opening`, `ago` and `ytd`. `[a > b]` is 1 where that holds, and else 0.
                """);
        heading("## Terms");
        table(
                List.of("Term", "Українською", "Definition"),
                new FormulaTerms().all(),
                term -> List.of(code(term.figure().id()), uk(term.figure().name()), term.definition()));
    }

    private void models() {
        heading("## Models");
        page.append(
                "A score on a boundary belongs to the safer zone. `score MODEL` takes the factors in this order.\n");
        for (BankruptcyModel model : BankruptcyModels.ALL) {
            heading("### " + model.id());
            page.append(en(model.name()) + " (" + uk(model.name()) + "). " + model.origin() + " " + model.caveats()
                    + "\n\n");
            page.append("Score = " + model.formula() + "\n\n");
            table(
                    List.of("Factor", "Formula"),
                    Stream.concat(model.factors().stream(), model.extras().stream())
                            .toList(),
                    factor -> List.of(code(factor.id()), factor.formula().codes()));
            page.append("\nZones" + (model.logistic() ? ", on the logistic of the score: " : ": "));
            page.append(model.zones()
                            .describe(zone -> code(zone.code()) + ", " + en(zone.text()) + " (" + zone.risk() + ")")
                    + ".\n");
        }
    }

    private void signals() {
        heading("## Signals");
        page.append(
                "Every part of a test must hold. See [how they are read](early-warning.md#signals). The lift, with its 95% interval, is how\nmany times as often the companies flagged went to court as all did: see [the evidence](early-warning.md#evidence).\n\n");
        table(
                List.of("Code", "Tier", "Name", "Українською", "Test", "Evidence", "Flagged", "Lift"),
                Signals.ALL,
                signal -> List.of(
                        code(signal.code()),
                        signal.tier().name(),
                        en(signal.name()),
                        uk(signal.name()),
                        signal.condition().definition()
                                + (RuleCatalogue.DEFAULTS.isOn(signal.enabled()) ? "" : ". Off by default"),
                        signal.evidence().name(),
                        Optional.ofNullable(signal.lift())
                                .map(lift -> NumberText.count(lift.flagged()))
                                .orElse(""),
                        Optional.ofNullable(signal.lift())
                                .map(lift -> en(lift.format()))
                                .orElse("")));
    }

    private void ratios() {
        heading("## Ratios");
        page.append("Amounts are thousands of hryvnias. The norms are those of Ukrainian textbook practice.\n");
        for (RatioGroup group : Ratios.GROUPS) {
            heading("### " + en(group.name()));
            page.append(group.caveats() + "\n\n");
            table(
                    List.of("Id", "Name", "Українською", "Formula", "Norm"),
                    group.ratios(),
                    ratio -> List.of(
                            code(ratio.id()),
                            en(ratio.figure().name()),
                            uk(ratio.figure().name()),
                            ratio.figure().formula().codes(),
                            en(ratio.norm(RuleCatalogue.DEFAULTS))));
        }
    }

    private void classes() {
        heading("## Classes");
        page.append("Each needs a balance.\n");
        for (Classification classification : Classifications.ALL) {
            heading("### " + classification.id());
            page.append(en(classification.name().capitalised()) + " (" + uk(classification.name()) + "): ");
            page.append(classification.labels().stream()
                    .collect(Collectors.groupingBy(
                            label -> en(label.text()),
                            LinkedHashMap::new,
                            Collectors.mapping(label -> code(label.code()), joining(", "))))
                    .entrySet()
                    .stream()
                    .map(codes -> codes.getValue() + " " + codes.getKey())
                    .collect(joining(", ")));
            page.append(".\n\n" + classification.method() + "\n");
        }
    }

    private void rating() {
        heading("## Rating");
        page.append("The indicators of [the rating against peers](early-warning.md#rating-against-peers).\n\n");
        table(
                List.of("Id", "Formula"),
                PeerRating.INDICATORS,
                indicator -> List.of(code(indicator.id()), indicator.formula().codes()));
    }

    private void priority() {
        heading("## Priority");
        page.append("The factors of [the priority](priority.md), on amounts in thousands.\n\n");
        table(
                List.of("Id", "Name", "Українською", "Formula", "More of it"),
                PriorityFactors.ALL,
                factor -> List.of(
                        code(factor.id()),
                        en(factor.name()),
                        uk(factor.name()),
                        factor.formula(),
                        factor.direction().name().toLowerCase(Locale.ROOT)));
        page.append(
                "\nTrees read all but `result`, and the effect `activity` comes from the KVED class. The logistic form reads the\nfollowing, where `clip` holds a value between two bounds.\n\n");
        table(
                List.of("Id", "Formula"),
                LinearFactor.ALL,
                linear -> List.of(code(linear.factor().id()), linear.formula()));
    }

    private void facts() {
        heading("## Facts");
        table(
                List.of("Name", "Meaning", "Values"),
                List.of(Fact.values()),
                fact -> List.of(code(fact.key()), fact.meaning(), fact.kind().english));
    }

    private void rules() {
        heading("## Rules");
        page.append(
                "The keys of the [rules file](settings.md#rules). Besides these, `signal.<code in lower case>.enabled` is `true` or\n`false` for each signal, `class.nbu_351.tables` names [other tables](bank-class.md#replacing-the-tables) for the\ncentral bank's class, and `priority.model` names a [refitted model](priority.md#your-own-model).\n\n");
        table(
                List.of("Key", "Default", "Meaning"),
                RuleCatalogue.DEFAULTS.declared().stream()
                        .filter(rule -> rule.kind() != Rule.Kind.SWITCH)
                        .toList(),
                rule -> List.of(code(rule.key()), rule.hasDefault() ? rule.defaultValue() : "none", rule.meaning()));
    }

    private void heading(String text) {
        page.append('\n').append(text).append("\n\n");
    }

    private <T> void table(List<String> headings, List<T> items, Function<T, List<String>> cells) {
        row(headings);
        page.append("|---".repeat(headings.size())).append("|\n");
        items.forEach(item -> row(cells.apply(item)));
    }

    private void row(List<String> cells) {
        page.append("| ").append(String.join(" | ", cells)).append(" |\n");
    }

    private static String code(String text) {
        return '`' + text + '`';
    }

    private static String en(Text text) {
        return text.in(Language.EN);
    }

    private static String uk(Text text) {
        return text.in(Language.UK);
    }
}
