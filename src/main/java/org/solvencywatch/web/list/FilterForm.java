package org.solvencywatch.web.list;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.insolvency.Freshness;
import org.solvencywatch.analysis.insolvency.Level;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.analysis.insolvency.SummaryVerdict;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.readmodel.query.WatchlistFilter;
import org.solvencywatch.readmodel.query.WatchlistQuery;
import org.solvencywatch.readmodel.store.SizeBand;
import org.solvencywatch.report.names.OfficialNames;
import org.solvencywatch.web.shared.DisplayNames;
import org.solvencywatch.web.shared.RequestParams;

/**
 * The filter form above a list.
 *
 * @param main the menus that are always shown
 * @param more those behind a fold
 * @param missing the pasted words that are no code on file
 */
public record FilterForm(
        WatchlistFilter filter, List<FilterMenu> main, List<FilterMenu> more, String codes, List<String> missing) {
    private static final int MISSING_SHOWN = 200;

    /** {@code own} are the menus that only this list has. {@code periods} are those with any report, the latest first. */
    public static FilterForm of(
            WatchlistRequest request,
            RequestParams params,
            WatchlistQuery watchlist,
            List<Period> periods,
            List<FilterMenu> own) {
        WatchlistFilter filter = request.filter();
        List<SummaryVerdict> gravestFirst = Stream.of(SummaryVerdict.values())
                .sorted(Comparator.reverseOrder())
                .toList();
        List<FilterMenu> main = List.of(
                FilterMenu.of(
                                "verdict",
                                Text.of("Verdict", "Висновок"),
                                gravestFirst,
                                DisplayNames::of,
                                filter.verdicts())
                        .withEither(List.of(SummaryVerdict.CRITICAL.name(), SummaryVerdict.SUPERCRITICAL.name())),
                sector(filter.sections()),
                FilterMenu.of(
                        "size",
                        Text.of("Size, by assets", "Розмір, за активами"),
                        List.of(SizeBand.values()),
                        DisplayNames::of,
                        filter.sizes()),
                FilterMenu.of(
                        "last_filed",
                        Text.of("Last report", "Останній звіт"),
                        periods,
                        period -> Text.of("{} or earlier", "{} або раніше", period),
                        Stream.ofNullable(filter.filedNoLaterThan()).toList()));
        List<FilterMenu> more = new ArrayList<>(own);
        List<FilterMenu> shared = List.of(
                FilterMenu.of(
                        "signal",
                        Text.of("Signal", "Сигнал"),
                        WatchlistRequest.SIGNALS,
                        DisplayNames::signal,
                        filter.signals()),
                period(periods, filter.period()),
                FilterMenu.of(
                        "freshness",
                        Text.of("Reporting", "Звітування"),
                        List.of(Freshness.values()),
                        DisplayNames::of,
                        filter.freshness()),
                FilterMenu.of(
                        "standing",
                        Text.of("Risk status", "Статус ризику"),
                        List.of(Standing.values()),
                        DisplayNames::of,
                        filter.standings()),
                FilterMenu.of(
                        "level",
                        Text.of("Solvency in the report", "Платоспроможність за звітом"),
                        List.of(Level.values()),
                        DisplayNames::of,
                        filter.levels()));
        // Alerts have a level of their own, which is the standing; the shared menus would repeat it.
        boolean ownLevel = own.stream().anyMatch(menu -> menu.name().equals("level"));
        shared.stream()
                .filter(menu -> !ownLevel
                        || !menu.value().isEmpty()
                        || !Set.of("level", "standing").contains(menu.name()))
                .forEach(more::add);
        return new FilterForm(
                filter,
                main,
                more,
                params.text("codes"),
                Stream.concat(request.malformed().stream(), watchlist.missing(filter).stream())
                        .toList());
    }

    public static FilterMenu sector(Collection<String> chosen) {
        return FilterMenu.of(
                "sector", Text.of("Sector", "Галузь"), OfficialNames.SECTIONS, OfficialNames::section, chosen);
    }

    public static FilterMenu period(List<Period> periods, @Nullable Period chosen) {
        return FilterMenu.of(
                "period",
                Text.of("Period", "Період"),
                periods,
                DisplayNames::of,
                Stream.ofNullable(chosen).toList());
    }

    /** For a list of events: its own menu takes the first place, from that of the company's present verdict. */
    public FilterForm leadingWith(String name) {
        FilterMenu verdict = main.get(0);
        FilterMenu lead = more.stream()
                .filter(menu -> menu.name().equals(name))
                .findFirst()
                .orElseThrow();
        List<FilterMenu> first = new ArrayList<>(main);
        first.set(0, lead);
        List<FilterMenu> rest = new ArrayList<>(more);
        rest.set(
                more.indexOf(lead),
                new FilterMenu(
                        verdict.name(),
                        Text.of("The company’s verdict now", "Теперішній висновок"),
                        verdict.any(),
                        verdict.options(),
                        verdict.value()));
        return new FilterForm(filter, first, rest, codes, missing);
    }

    /** A filter in use must not be hidden behind the fold. */
    public boolean usesMore() {
        return !codes.isEmpty() || more.stream().anyMatch(menu -> !menu.value().isEmpty());
    }

    public boolean isUsed() {
        return usesMore() || !filter.equals(WatchlistFilter.ALL);
    }

    public Text missingCodes() {
        return Text.of(
                "No report{} for {} of your codes: {}{}",
                "Немає звіту{} для {} з ваших кодів: {}{}",
                filter.period() == null ? Text.NONE : Text.of(" of {}", " за {}", filter.period()),
                missing.size(),
                missing.stream()
                        .limit(MISSING_SHOWN)
                        .map(code -> SafeText.cut(code, CompanyId.MAX_LENGTH))
                        .collect(joining(", ")),
                missing.size() > MISSING_SHOWN ? ", …" : ".");
    }
}
