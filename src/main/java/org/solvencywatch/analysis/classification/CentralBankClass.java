package org.solvencywatch.analysis.classification;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.solvencywatch.analysis.bankclass.BandedRatio;
import org.solvencywatch.analysis.bankclass.BankClass;
import org.solvencywatch.analysis.bankclass.DebtorRatio;
import org.solvencywatch.analysis.banktables.DebtorModel;
import org.solvencywatch.analysis.formula.ArrayNumberMap;
import org.solvencywatch.analysis.formula.MissingReason;
import org.solvencywatch.analysis.statements.PeriodAccounts;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.Text;

/** The indicative debtor class of National Bank Regulation 351, as one of the classifications. */
final class CentralBankClass {
    private static final List<ClassLabel> CLASSES = IntStream.rangeClosed(1, DebtorModel.CLASSES)
            .mapToObj(number -> new ClassLabel(Integer.toString(number), "indicative", "орієнтовно"))
            .toList();

    private record FigureIds(String value, String band, String points) {}

    private static final List<FigureIds> FIGURE_IDS = IntStream.rangeClosed(1, DebtorModel.RATIOS)
            .mapToObj(ratio -> new FigureIds("k" + ratio, "k" + ratio + "_band", "k" + ratio + "_points"))
            .toList();

    private CentralBankClass() {}

    static Classification classification() {
        return new Classification(
                "nbu_351",
                Text.of("central bank's debtor class", "клас боржника за положенням НБУ № 351"),
                "From 1, the best, to 9. [The bank's class](bank-class.md) gives the steps. Each model uses some of these ratios.\n\n"
                        + "| Ratio | Name | Full forms | Simplified forms, where they differ |\n|---|---|---|---|\n"
                        + IntStream.range(0, DebtorModel.RATIOS)
                                .mapToObj(CentralBankClass::row)
                                .collect(joining("\n")),
                CLASSES,
                List.of(),
                (accounts, scores) -> grade(accounts));
    }

    private static String row(int index) {
        DebtorRatio ratio = DebtorRatio.ALL.get(index);
        return "| `k" + (index + 1) + "` | " + ratio.name().in(Language.EN) + " | " + ratio.codes(false) + " | "
                + (ratio.codes(true).equals(ratio.codes(false)) ? "" : ratio.codes(true)) + " |";
    }

    private static AssignedClass grade(PeriodAccounts accounts) {
        MissingReason obstacle = BankClass.obstacle(accounts);
        if (obstacle != null) {
            return AssignedClass.none(obstacle);
        }
        BankClass found = BankClass.of(accounts);
        ArrayNumberMap figures = new ArrayNumberMap(3 * found.ratios().size() + 2);
        for (BandedRatio each : found.ratios()) {
            FigureIds ids = FIGURE_IDS.get(each.term().ratio() - 1);
            if (each.value() != null) {
                figures.add(ids.value(), each.value());
            }
            figures.add(ids.band(), each.band());
            figures.add(ids.points(), each.points().doubleValue());
        }
        figures.add("pd_from", found.defaultFrom().movePointLeft(2).doubleValue());
        figures.add("pd_to", found.defaultTo().movePointLeft(2).doubleValue());
        List<Text> notes = new ArrayList<>(List.of(found.defaultRange(), found.modelName()));
        if (!found.period().equals(accounts.period())) {
            notes.add(Text.of(
                    "from the annual report for {}",
                    "за річним звітом за {} рік",
                    found.period().year()));
        }
        found.caps().forEach(cap -> notes.add(cap.text()));
        return new AssignedClass(
                CLASSES.get(found.number() - 1), found.score().doubleValue(), figures, notes, false, null);
    }
}
