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
import org.solvencywatch.analysis.rating.Profile;
import org.solvencywatch.analysis.rating.Rating;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Kved;
import org.solvencywatch.filing.Period;
import org.solvencywatch.monitor.Assessment;

/** Rates companies against the peers that reported for the same period. */
public final class Ranking {
    /** Who counts as a peer. */
    public enum Peers {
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
            Rating.@Nullable Result levels,
            Rating.@Nullable Result growth) {}

    public static final List<Field<Rating.Result>> RESULT_FIELDS = List.of(
            new Field<>("rank", each -> each.plain().rank()),
                    new Field<>("distance", each -> each.plain().distance()),
            new Field<>("weighted_rank", each -> each.weighted().rank()),
                    new Field<>("weighted_distance", each -> each.weighted().distance()),
            new Field<>("peers", Rating.Result::of), new Field<>("indicators", Rating.Result::known));

    public static final List<Field<Row>> FIELDS = Stream.of(
                    Stream.<Field<Row>>of(
                            new Field<>("company_id", Row::company),
                            new Field<>("company_name", Row::name),
                            new Field<>("period", Row::period),
                            new Field<>("group", Row::group)),
                    fields("", Row::levels),
                    fields("growth_", Row::growth))
            .flatMap(fields -> fields)
            .toList();

    private record Group(Period period, String name) {}

    private record Member(CompanyId company, @Nullable String name) {}

    private final Map<Group, Map<Member, Profile>> groups =
            new TreeMap<>(Comparator.comparing(Group::period).reversed().thenComparing(Group::name));
    private final Peers peers;

    public Ranking(Peers peers) {
        this.peers = peers;
    }

    public void add(Assessment assessment) {
        groups.computeIfAbsent(
                        new Group(assessment.period(), peers.groupOf(assessment.kved())),
                        unseen -> new LinkedHashMap<>())
                .put(
                        new Member(assessment.company(), assessment.name()),
                        Profile.of(assessment.accounts()).orElse(Profile.UNRATED));
    }

    /** The latest period first, and each group from its best. */
    public List<Row> rows(Rules rules) {
        List<Row> rows = new ArrayList<>();
        groups.forEach((group, members) -> {
            Map<Member, Rating.Result> levels = rate(members, Profile::levels, rules);
            Map<Member, Rating.Result> growth = rate(members, Profile::growth, rules);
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

    private static Map<Member, Rating.Result> rate(
            Map<Member, Profile> members, Function<Profile, Map<String, Double>> values, Rules rules) {
        Map<Member, Map<String, Double>> group = new LinkedHashMap<>();
        members.forEach((member, profile) -> group.put(member, values.apply(profile)));
        return Rating.of(group, rules);
    }

    private static Stream<Field<Row>> fields(String prefix, Function<Row, Rating.@Nullable Result> result) {
        return RESULT_FIELDS.stream()
                .map(field -> new Field<>(prefix + field.name(), row -> {
                    Rating.Result rated = result.apply(row);
                    return rated == null ? null : field.cell().apply(rated);
                }));
    }
}
