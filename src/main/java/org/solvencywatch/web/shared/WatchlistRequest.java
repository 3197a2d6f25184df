package org.solvencywatch.web.shared;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.solvencywatch.analysis.insolvency.Level;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.analysis.signals.Signal;
import org.solvencywatch.analysis.signals.Signals;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.readmodel.query.WatchlistFilter;
import org.solvencywatch.readmodel.store.SizeBand;

/** A parsed request for the watchlist, with the words in its list of codes that cannot be codes. */
public record WatchlistRequest(WatchlistFilter filter, List<String> malformed) {
    public static final List<String> PARAMS =
            List.of("q", "standing", "level", "sector", "size", "period", "signal", "codes", "page", "page_size");
    public static final List<String> SIGNALS =
            Signals.ALL.stream().map(Signal::code).toList();
    private static final int MAX_CODES = 20_000;
    private static final int LONGEST_SEARCH = 200;

    public static WatchlistRequest of(RequestParams params) {
        Map<Boolean, List<String>> words = Pattern.compile("[\\s\\h,;\"'\uFEFF]+")
                .splitAsStream(params.text("codes"))
                .filter(word -> !word.isEmpty())
                .distinct()
                .collect(Collectors.partitioningBy(CompanyId::isWellFormed));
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
                        params.choices("sector", DisplayNames.SECTIONS),
                        params.choices("size", List.of(SizeBand.values())),
                        params.choices("signal", SIGNALS),
                        params.text("q"),
                        params.text("codes").isEmpty()
                                ? null
                                : codes.stream()
                                        .map(CompanyId::new)
                                        .collect(Collectors.toCollection(LinkedHashSet::new))),
                requireNonNull(words.get(false)));
    }
}
