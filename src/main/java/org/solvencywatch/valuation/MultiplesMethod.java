package org.solvencywatch.valuation;

import static org.solvencywatch.valuation.ValuationSteps.amount;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.solvencywatch.analysis.ratios.Ratios;
import org.solvencywatch.files.UnusableInputException;
import org.solvencywatch.files.YamlField;
import org.solvencywatch.i18n.Text;

/** Values a company by the price multiples of comparable companies. */
final class MultiplesMethod {
    /** The figures that filings can supply. */
    private static final Set<String> FILED =
            Set.of("sales", "net_result", "pretax_result", "ebit", "cash_earnings", "equity", "assets");

    private static final double MOST = 1e6;

    private MultiplesMethod() {}

    static void work(Valuation valuation, ValuationSteps workings) throws UnusableInputException {
        YamlField section = valuation.input.get("multiples");
        List<YamlField> multiples = section.named();
        if (multiples.isEmpty()) {
            throw section.missing();
        }
        boolean weighted =
                multiples.stream().anyMatch(each -> each.get("weight").isGiven());
        List<Text> terms = new ArrayList<>();
        double weights = 0;
        double sum = 0;
        for (YamlField each : multiples) {
            each.taking("figure", "multiple", "peers", "debt", "weight").atMostOneOf("multiple", "peers");
            double weight = weighted ? each.get("weight").share() : 1;
            OptionalDouble value = valueBy(each, valuation, workings);
            if (value.isPresent()) {
                terms.add(
                        weighted
                                ? Text.plain("{} × {}", ValuationSteps.percent(weight), amount(value.getAsDouble()))
                                : amount(value.getAsDouble()));
                weights += weight;
                sum += weight * value.getAsDouble();
            }
        }
        if (weights == 0) {
            throw new UnusableInputException(Text.of(
                    "no multiple has both a positive figure and a weight",
                    "жоден мультиплікатор не має додатного показника й ваги"));
        }
        workings.result(
                "value",
                IncomeMethods.VALUE,
                Text.plain(
                        "({}) / {}",
                        Text.join(" + ", terms),
                        (weighted ? QuantityKind.RATE : QuantityKind.NUMBER).of(weights)),
                sum / weights);
    }

    private static OptionalDouble valueBy(YamlField each, Valuation valuation, ValuationSteps workings)
            throws UnusableInputException {
        String term = YamlField.normal(each.key());
        Text name = FILED.contains(term) ? Ratios.figure(term).name().capitalised() : ValuationSteps.name(each);
        YamlField given = each.get("figure");
        double figure = FILED.contains(term)
                ? valuation.givenOrFiled(given, term, name, workings)
                : workings.step(name, ValuationSteps.GIVEN, given.signed());
        double multiple = each.get("peers").isGiven()
                ? ofPeers(each.get("peers"), workings)
                : each.get("multiple").number(0, MOST);
        double debt = each.get("debt").amountOrZero();
        if (figure <= 0) {
            workings.notes.add(Text.of(
                    "{} is left out, because it is not positive.",
                    "Показник «{}» не враховано, бо він не додатний.",
                    name));
            return OptionalDouble.empty();
        }
        Text how = Text.plain(
                "{} × {}{}",
                amount(figure),
                QuantityKind.NUMBER.of(multiple),
                debt == 0 ? "" : Text.plain(" − {}", amount(debt)));
        return OptionalDouble.of(workings.step(
                Text.of("  implied value", "  вартість за мультиплікатором"), how, figure * multiple - debt));
    }

    private static double ofPeers(YamlField peers, ValuationSteps workings) throws UnusableInputException {
        List<Text> terms = new ArrayList<>();
        double sum = 0;
        for (YamlField peer : peers.items()) {
            double price = peer.taking("price", "figure").get("price").amount();
            double figure = peer.get("figure").amount();
            if (figure == 0) {
                throw peer.get("figure").invalid("it must be above zero", "має бути більше за нуль");
            }
            terms.add(Text.plain("{} / {}", amount(price), amount(figure)));
            sum += price / figure;
        }
        return workings.add(
                null,
                Text.of("  mean multiple", "  середній мультиплікатор"),
                Text.join("; ", terms),
                QuantityKind.NUMBER,
                sum / terms.size());
    }
}
