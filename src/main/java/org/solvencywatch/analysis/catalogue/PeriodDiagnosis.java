package org.solvencywatch.analysis.catalogue;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.classification.AssignedClass;
import org.solvencywatch.analysis.classification.Classifications;
import org.solvencywatch.analysis.formula.ArrayNumberMap;
import org.solvencywatch.analysis.formula.FormulaUnit;
import org.solvencywatch.analysis.formula.FormulaValue;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.analysis.models.BankruptcyModels;
import org.solvencywatch.analysis.models.ModelScore;
import org.solvencywatch.analysis.priority.Priority;
import org.solvencywatch.analysis.ratios.Ratio;
import org.solvencywatch.analysis.ratios.Ratios;
import org.solvencywatch.analysis.recovery.CreditorRecovery;
import org.solvencywatch.analysis.signals.RaisedSignal;
import org.solvencywatch.analysis.signals.SignalInput;
import org.solvencywatch.analysis.signals.Signals;
import org.solvencywatch.analysis.statements.IncomeStatement;
import org.solvencywatch.analysis.statements.PeriodAccounts;
import org.solvencywatch.analysis.statements.TwelveMonthFlows;

/**
 * One period's ratios, models, classes, signals, priority and recovery. Maps are by id, in the catalogue's order.
 *
 * @param basis null where there is no income statement
 * @param sales like the net result, over twelve months and in thousands
 * @param ratios those that have a value
 * @param approximate the ratios that rest on an estimate
 * @param priority null where there is no balance
 * @param recovery null too where the standing is none
 */
public record PeriodDiagnosis(
        TwelveMonthFlows.@Nullable Basis basis,
        @Nullable Double sales,
        @Nullable Double netResult,
        Map<String, Double> ratios,
        List<String> approximate,
        Map<String, ModelScore> models,
        Map<String, AssignedClass> classes,
        List<RaisedSignal> signals,
        @Nullable Priority priority,
        @Nullable CreditorRecovery recovery) {

    public static PeriodDiagnosis of(PeriodAccounts accounts, Standing standing) {
        ArrayNumberMap ratios = new ArrayNumberMap(Ratios.ALL.size());
        List<String> approximate = new ArrayList<>();
        for (Ratio ratio : Ratios.ALL) {
            FormulaValue value = ratio.figure().of(accounts);
            if (value.isKnown()) {
                ratios.add(ratio.id(), ratio.figure().unit().published(value.number()));
            }
            if (value.isApproximate()) {
                approximate.add(ratio.id());
            }
        }
        Map<String, ModelScore> models = new LinkedHashMap<>(2 * BankruptcyModels.ALL.size());
        BankruptcyModels.ALL.forEach(model -> models.put(model.id(), model.of(accounts)));
        Map<String, AssignedClass> classes = new LinkedHashMap<>();
        Classifications.ALL.forEach(
                classification -> classes.put(classification.id(), classification.of(accounts, models)));
        Priority priority = Priority.of(accounts);
        SignalInput input = new SignalInput(accounts, standing, models.values(), priority);
        List<RaisedSignal> signals = new ArrayList<>();
        Signals.OF_A_PERIOD.forEach(signal -> signal.check(input).ifPresent(signals::add));
        TwelveMonthFlows flows = accounts.flows();
        return new PeriodDiagnosis(
                flows == null ? null : flows.basis(),
                flows == null ? null : FormulaUnit.AMOUNT.published(flows.of(IncomeStatement::sales)),
                flows == null ? null : FormulaUnit.AMOUNT.published(flows.of(IncomeStatement::netResult)),
                ratios,
                approximate,
                models,
                classes,
                signals,
                priority,
                standing == Standing.NONE ? null : CreditorRecovery.of(accounts));
    }

    public long modelsScored() {
        return models.values().stream().filter(score -> score.score() != null).count();
    }

    public long highRiskModels() {
        return models.values().stream().filter(ModelScore::isHighRisk).count();
    }
}
