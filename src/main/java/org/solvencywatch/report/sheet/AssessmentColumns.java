package org.solvencywatch.report.sheet;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.classification.AssignedClass;
import org.solvencywatch.analysis.classification.ClassLabel;
import org.solvencywatch.analysis.classification.Classification;
import org.solvencywatch.analysis.classification.Classifications;
import org.solvencywatch.analysis.insolvency.WayOut;
import org.solvencywatch.analysis.models.BankruptcyModel;
import org.solvencywatch.analysis.models.BankruptcyModels;
import org.solvencywatch.analysis.models.ModelScore;
import org.solvencywatch.analysis.models.ModelZone;
import org.solvencywatch.analysis.priority.Priority;
import org.solvencywatch.analysis.ratios.Ratio;
import org.solvencywatch.analysis.ratios.Ratios;
import org.solvencywatch.analysis.recovery.CreditorRecovery;
import org.solvencywatch.analysis.signals.RaisedSignal;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.monitor.Assessment;

/** The columns of an assessment in CSV and XLSX output. */
public final class AssessmentColumns {
    /** The last class and the last ratio with a column before {@code approximate}. Those declared after them go last. */
    private static final String LAST_EARLY_CLASS = "industry";

    private static final String LAST_EARLY_RATIO = "no_credit_interval";

    private final List<SheetColumn<Assessment>> fields = new ArrayList<>();

    private AssessmentColumns() {}

    public static List<SheetColumn<Assessment>> in(Language language) {
        AssessmentColumns row = new AssessmentColumns();
        row.verdict();
        BankruptcyModels.ALL.forEach(row::model);
        int classes =
                Classifications.ALL.stream().map(Classification::id).toList().indexOf(LAST_EARLY_CLASS) + 1;
        int ratios = Ratios.ALL.stream().map(Ratio::id).toList().indexOf(LAST_EARLY_RATIO) + 1;
        Classifications.ALL.stream().limit(classes).forEach(row::classification);
        Ratios.ALL.stream().limit(ratios).forEach(row::ratio);
        row.add("approximate", AssessmentColumns::approximate);
        row.add(
                "quality",
                each -> each.quality().stream()
                        .map(fault -> fault.code().name())
                        .distinct()
                        .collect(joining(" ")));
        row.add("explanation", each -> each.explanation().in(language));
        row.add("rules_version", each -> each.rules().version());
        // New columns go last, for programs that read by position.
        row.priority(language);
        row.add(SheetColumn.SUSPECT_UNIT, Assessment::hasSuspectUnit);
        row.wayOut(SheetColumn.DEBT_RELIEF, WayOut::debtRelief);
        row.wayOut(SheetColumn.NEW_EQUITY, WayOut::newEquity);
        Classifications.ALL.stream().skip(classes).forEach(row::classification);
        Ratios.ALL.stream().skip(ratios).forEach(row::ratio);
        return List.copyOf(row.fields);
    }

    private void ratio(Ratio ratio) {
        add(ratio.id(), each -> each.diagnosis().ratios().get(ratio.id()));
    }

    private void wayOut(String name, Function<WayOut, WayOut.@Nullable Amount> way) {
        add(
                name,
                each -> Optional.ofNullable(each.wayOut())
                        .map(way)
                        .map(amount -> amount.thousands().doubleValue())
                        .orElse(null));
    }

    private void verdict() {
        add("company_id", Assessment::company);
        add("company_name", Assessment::name);
        add("kved", Assessment::kved);
        add("period", Assessment::period);
        add("standing", Assessment::standing);
        add("level", Assessment::level);
        add("pp", each -> each.indicators().pp());
        add("pp_start", each -> each.indicators().ppStart());
        add("start_basis", each -> each.indicators().startBasis());
        add("kp", each -> each.indicators().kp());
        add("kz", each -> each.indicators().kz());
        add("outlook", Assessment::outlook);
        add(
                "signals",
                each -> each.diagnosis().signals().stream()
                        .map(RaisedSignal::code)
                        .collect(joining(" ")));
        add("assets", each -> each.indicators().assets());
        add("liabilities", each -> each.indicators().liabilities());
        add("flow_basis", each -> each.diagnosis().basis());
        add("sales_12m", each -> each.diagnosis().sales());
        add("net_result_12m", each -> each.diagnosis().netResult());
    }

    private void priority(Language language) {
        Function<Assessment, Optional<Priority>> priority =
                each -> Optional.ofNullable(each.diagnosis().priority());
        add("priority", each -> priority.apply(each).map(Priority::probability).orElse(null));
        add(
                "priority_drivers",
                each -> priority.apply(each)
                        .map(known -> Text.join(" ", known.drivers()).in(language))
                        .orElse(null));
        add(
                "indicative_recovery",
                each -> Optional.ofNullable(each.diagnosis().recovery())
                        .map(CreditorRecovery::rate)
                        .orElse(null));
        add(
                "priority_12m",
                each -> priority.apply(each).map(Priority::probability12m).orElse(null));
    }

    private void model(BankruptcyModel model) {
        Function<Assessment, ModelScore> score =
                each -> requireNonNull(each.diagnosis().models().get(model.id()));
        add(model.id(), each -> score.apply(each).score());
        add(
                model.id() + "_risk",
                each -> Optional.ofNullable(score.apply(each).zone())
                        .map(ModelZone::risk)
                        .orElse(null));
    }

    private void classification(Classification classification) {
        Function<Assessment, AssignedClass> grade =
                each -> requireNonNull(each.diagnosis().classes().get(classification.id()));
        add(
                classification.id() + "_class",
                each -> Optional.ofNullable(grade.apply(each).label())
                        .map(ClassLabel::code)
                        .orElse(null));
        if (Classifications.WITH_OWN_SCORE.contains(classification.id())) {
            add(classification.id() + "_score", each -> grade.apply(each).score());
        }
    }

    private static String approximate(Assessment assessment) {
        Stream<String> models = assessment.diagnosis().models().values().stream()
                .filter(score -> score.score() != null && score.approximate())
                .map(score -> score.model().id());
        return Stream.concat(models, assessment.diagnosis().approximate().stream())
                .collect(joining(" "));
    }

    private void add(String name, Function<Assessment, @Nullable Object> cell) {
        fields.add(new SheetColumn<>(name, cell));
    }
}
