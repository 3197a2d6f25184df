package org.solvencywatch.analysis.catalogue;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.classes.Classes;
import org.solvencywatch.analysis.classes.Grade;
import org.solvencywatch.analysis.figures.Accounts;
import org.solvencywatch.analysis.figures.Flows;
import org.solvencywatch.analysis.figures.Income;
import org.solvencywatch.analysis.formula.NamedNumbers;
import org.solvencywatch.analysis.formula.Unit;
import org.solvencywatch.analysis.formula.Value;
import org.solvencywatch.analysis.level.Standing;
import org.solvencywatch.analysis.models.Models;
import org.solvencywatch.analysis.models.Score;
import org.solvencywatch.analysis.priority.Priority;
import org.solvencywatch.analysis.ratios.Ratio;
import org.solvencywatch.analysis.ratios.Ratios;
import org.solvencywatch.analysis.recovery.Recovery;
import org.solvencywatch.analysis.signals.Finding;
import org.solvencywatch.analysis.signals.Signals;
import org.solvencywatch.analysis.signals.Subject;

/**
 * All that the catalogue says of one period, as it is published. The maps are by id, in the catalogue's order.
 *
 * @param basis null where there is no income statement
 * @param sales like the net result, over twelve months and in thousands
 * @param ratios those that have a value
 * @param approximate the ratios in which the pre-tax result stood in for the operating one
 * @param priority null where there is no balance
 * @param recovery null too where the standing is none
 */
public record Diagnosis(
        Flows.@Nullable Basis basis,
        @Nullable Double sales,
        @Nullable Double netResult,
        Map<String, Double> ratios,
        List<String> approximate,
        Map<String, Score> models,
        Map<String, Grade> classes,
        List<Finding> signals,
        @Nullable Priority priority,
        @Nullable Recovery recovery) {

    public static Diagnosis of(Accounts accounts, Standing standing) {
        NamedNumbers ratios = new NamedNumbers(Ratios.ALL.size());
        List<String> approximate = new ArrayList<>();
        for (Ratio ratio : Ratios.ALL) {
            Value value = ratio.figure().of(accounts);
            if (value.isKnown()) {
                ratios.add(ratio.id(), ratio.figure().unit().published(value.number()));
            }
            if (value.isApproximate()) {
                approximate.add(ratio.id());
            }
        }
        Map<String, Score> models = new LinkedHashMap<>(2 * Models.ALL.size());
        Models.ALL.forEach(model -> models.put(model.id(), model.of(accounts)));
        Map<String, Grade> classes = new LinkedHashMap<>();
        Classes.ALL.forEach(classification -> classes.put(classification.id(), classification.of(accounts, models)));
        Subject subject = new Subject(accounts, standing, models.values());
        List<Finding> signals = new ArrayList<>();
        Signals.OF_A_PERIOD.forEach(signal -> signal.check(subject).ifPresent(signals::add));
        Flows flows = accounts.flows();
        return new Diagnosis(
                flows == null ? null : flows.basis(),
                flows == null ? null : Unit.AMOUNT.published(flows.of(Income::sales)),
                flows == null ? null : Unit.AMOUNT.published(flows.of(Income::netResult)),
                ratios,
                approximate,
                models,
                classes,
                signals,
                Priority.of(accounts),
                standing == Standing.NONE ? null : Recovery.of(accounts));
    }

    public long modelsScored() {
        return models.values().stream().filter(score -> score.score() != null).count();
    }

    public long modelsSayingHighRisk() {
        return models.values().stream().filter(Score::saysHighRisk).count();
    }
}
