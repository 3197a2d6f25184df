package org.solvencywatch.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.rating.PeerRating;
import org.solvencywatch.analysis.rating.RatingInputs;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Kved;
import org.solvencywatch.filing.Period;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.report.sheet.SheetColumn;

/** Rates companies against the peers that reported for the same period. */
public final class PeerRanking {
    /** Who counts as a peer. */
    public enum PeerScope {
        SECTION,
        DIVISION,
        ALL;

        String groupOf(@Nullable Kved kved) {
            if (this == ALL) {
                return name();
            }
            if (kved == null || kved.divisionCode() == null) {
                return Kved.NO_SECTION;
            }
            return this == SECTION ? kved.section() : kved.divisionCode();
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A result is null where the company could not be rated. */
    public record Row(
            CompanyId company,
            @Nullable String name,
            Period period,
            String group,
            PeerRating.@Nullable Result levels,
            PeerRating.@Nullable Result growth) {}

    public static final List<SheetColumn<PeerRating.Result>> RESULT_FIELDS = List.of(
            new SheetColumn<>("rank", each -> each.plain().rank()),
                    new SheetColumn<>("distance", each -> each.plain().distance()),
            new SheetColumn<>("weighted_rank", each -> each.weighted().rank()),
                    new SheetColumn<>(
                            "weighted_distance", each -> each.weighted().distance()),
            new SheetColumn<>("peers", PeerRating.Result::of),
                    new SheetColumn<>("indicators", PeerRating.Result::known));

    public static final List<SheetColumn<Row>> FIELDS = Stream.of(
                    Stream.<SheetColumn<Row>>of(
                            new SheetColumn<>("company_id", Row::company),
                            new SheetColumn<>("company_name", Row::name),
                            new SheetColumn<>("period", Row::period),
                            new SheetColumn<>("group", Row::group)),
                    fields("", Row::levels),
                    fields("growth_", Row::growth))
            .flatMap(fields -> fields)
            .toList();

    private record Group(Period period, String name) {}

    private record Member(CompanyId company, @Nullable String name) {}

    private final Map<Group, Map<Member, RatingInputs>> groups =
            new TreeMap<>(Comparator.comparing(Group::period).reversed().thenComparing(Group::name));
    private final PeerScope peers;

    public PeerRanking(PeerScope peers) {
        this.peers = peers;
    }

    public void add(Assessment assessment) {
        groups.computeIfAbsent(
                        new Group(assessment.period(), peers.groupOf(assessment.kved())),
                        unseen -> new LinkedHashMap<>())
                .put(
                        new Member(assessment.company(), assessment.name()),
                        RatingInputs.of(assessment.accounts()).orElse(RatingInputs.UNRATED));
    }

    /** The latest period first, and each group from its best. */
    public List<Row> rows(Rules rules) {
        List<Row> rows = new ArrayList<>();
        groups.forEach((group, members) -> {
            Map<Member, PeerRating.Result> levels = rate(members, RatingInputs::levels, rules);
            Map<Member, PeerRating.Result> growth = rate(members, RatingInputs::growth, rules);
            members.keySet().stream()
                    .map(each -> new Row(
                            each.company(),
                            each.name(),
                            group.period(),
                            group.name(),
                            levels.get(each),
                            growth.get(each)))
                    .sorted(Comparator.comparingInt(row -> row.levels() == null
                            ? Integer.MAX_VALUE
                            : row.levels().plain().rank()))
                    .forEach(rows::add);
        });
        return rows;
    }

    private static Map<Member, PeerRating.Result> rate(
            Map<Member, RatingInputs> members, Function<RatingInputs, Map<String, Double>> values, Rules rules) {
        Map<Member, Map<String, Double>> group = new LinkedHashMap<>();
        members.forEach((member, profile) -> group.put(member, values.apply(profile)));
        return PeerRating.of(group, rules);
    }

    private static Stream<SheetColumn<Row>> fields(String prefix, Function<Row, PeerRating.@Nullable Result> result) {
        return RESULT_FIELDS.stream()
                .map(field -> new SheetColumn<>(prefix + field.name(), row -> {
                    PeerRating.Result rated = result.apply(row);
                    return rated == null ? null : field.cell().apply(rated);
                }));
    }
}
