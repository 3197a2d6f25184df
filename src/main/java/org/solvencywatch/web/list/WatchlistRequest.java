package org.solvencywatch.web.list;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.solvencywatch.analysis.insolvency.Freshness;
import org.solvencywatch.analysis.insolvency.Level;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.analysis.insolvency.SummaryVerdict;
import org.solvencywatch.analysis.signals.Signal;
import org.solvencywatch.analysis.signals.Signals;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.readmodel.query.SortKey;
import org.solvencywatch.readmodel.query.SortOrder;
import org.solvencywatch.readmodel.query.WatchlistFilter;
import org.solvencywatch.readmodel.query.WatchlistQuery;
import org.solvencywatch.readmodel.store.SizeBand;
import org.solvencywatch.report.names.OfficialNames;
import org.solvencywatch.web.desk.DeskRequest;
import org.solvencywatch.web.shared.HttpException;
import org.solvencywatch.web.shared.RequestParams;

/** A parsed request for the watchlist, with the words in its list of codes that cannot be codes. */
public record WatchlistRequest(WatchlistFilter filter, List<String> malformed) {
    private static final List<String> SHARED_PARAMS = List.of(
            "q",
            "standing",
            "level",
            "sector",
            "size",
            "period",
            "signal",
            "codes",
            "verdict",
            "freshness",
            "last_filed",
            DeskRequest.PORTFOLIO,
            "sort",
            "order",
            "page",
            "page_size");
    public static final List<String> PARAMS = Stream.concat(SHARED_PARAMS.stream(), DeskRequest.CASE_PARAMS.stream())
            .toList();
    public static final List<String> SIGNALS =
            Signals.ALL.stream().map(Signal::code).toList();
    private static final int MAX_CODES = 20_000;
    private static final int LONGEST_SEARCH = 200;

    public static WatchlistRequest of(RequestParams params) {
        Map<Boolean, List<String>> words =
                pastedWords(params).collect(Collectors.partitioningBy(CompanyId::isWellFormed));
        List<String> codes = requireNonNull(words.get(true));
        if (codes.size() > MAX_CODES) {
            throw new HttpException(
                    400,
                    "codes: there are {}, and the limit is {}.",
                    "codes: їх {}, а межа — {}.",
                    codes.size(),
                    MAX_CODES);
        }
        if (params.text("q").length() > LONGEST_SEARCH) {
            throw new HttpException(
                    400, "q: it is longer than {} characters.", "q: довше за {} знаків.", LONGEST_SEARCH);
        }
        return new WatchlistRequest(
                new WatchlistFilter(
                        params.period(),
                        params.choices("standing", List.of(Standing.values())),
                        params.choices("level", List.of(Level.values())),
                        params.choices("sector", OfficialNames.SECTIONS),
                        params.choices("size", List.of(SizeBand.values())),
                        params.choices("signal", SIGNALS),
                        params.text("q"),
                        params.text("codes").isEmpty()
                                ? null
                                : codes.stream()
                                        .map(CompanyId::new)
                                        .collect(Collectors.toCollection(LinkedHashSet::new)),
                        params.choices("verdict", List.of(SummaryVerdict.values())),
                        params.choices("freshness", List.of(Freshness.values())),
                        params.periodOrYear("last_filed")),
                requireNonNull(words.get(false)));
    }

    public static SortOrder order(RequestParams params) {
        return params.sort(WatchlistQuery.SORTS, SortKey.PRIORITY);
    }

    /** The words of {@code codes}, each once. */
    public static Stream<String> pastedWords(RequestParams params) {
        return Pattern.compile("[\\s\\h,;\"'\uFEFF]+")
                .splitAsStream(params.text("codes"))
                .filter(word -> !word.isEmpty())
                .distinct();
    }

    /** The parameters of every list, and one list's own. */
    static List<String> paramsAnd(String... more) {
        return Stream.concat(SHARED_PARAMS.stream(), Stream.of(more)).toList();
    }
}
