package org.solvencywatch.web;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.priority.Priority;
import org.solvencywatch.analysis.quality.Fault;
import org.solvencywatch.analysis.recovery.Recovery;
import org.solvencywatch.analysis.signals.Finding;
import org.solvencywatch.analysis.signals.Signal;
import org.solvencywatch.analysis.signals.Signals;
import org.solvencywatch.analysis.words.Language;
import org.solvencywatch.analysis.words.Text;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;
import org.solvencywatch.layout.Block;
import org.solvencywatch.layout.Page;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.report.CompanyReport;
import org.solvencywatch.report.FigureSections;
import org.solvencywatch.report.PrioritySections;
import org.solvencywatch.view.Companies;
import org.solvencywatch.view.Listing;
import org.solvencywatch.view.Peers;
import org.solvencywatch.view.Slice;
import org.solvencywatch.view.View;

/**
 * One company as of one period. The standing at the top is the published one. The rest is worked out again from the
 * published statements, which gives the same figures under the same rules, and gives them in either language.
 *
 * @param history oldest first
 * @param published the event of the period shown
 * @param otherRules whether any period was assessed under other rules than the console's
 */
public record CompanyPage(
        Listing now,
        List<Assessment> history,
        Assessment shown,
        ObjectNode published,
        boolean otherRules,
        Peers.@Nullable Placing placing,
        Slice<ObjectNode> alerts,
        Slice<ObjectNode> warnings) {

    /** A quality fault. */
    public record Flaw(String code, String column, Text message) {}

    static CompanyPage of(View view, String code, @Nullable Period asked) {
        Lookup found = Lookup.of(view, code, asked);
        Companies.Holding holding = found.holding();
        CompanyId company = holding.now().company();
        return new CompanyPage(
                holding.now(),
                holding.dossier().all(),
                holding.dossier().of(found.period()),
                requireNonNull(holding.assessments().get(found.period())),
                holding.assessments().values().stream()
                        .anyMatch(event -> !event.path("rules_version")
                                .asText()
                                .equals(view.rules().version())),
                found.placing(),
                view.journal().alerts(company, Set.of(), Set.of(), new Slice.Window(1, 50)),
                view.journal().warnings(company, new Slice.Window(1, 6)));
    }

    public List<Plot> plots() {
        return Plot.of(
                history.stream()
                        .filter(each -> !shown.period().isBefore(each.period()))
                        .toList(),
                shown.rules());
    }

    /** Raised now, though the period shown does not set them off: an overdue report, or a later period's. */
    public List<Signal> otherSignals() {
        Set<String> own =
                shown.diagnosis().signals().stream().map(Finding::code).collect(Collectors.toSet());
        return !shown.period().equals(now.period())
                ? List.of()
                : now.signals().stream()
                        .filter(code -> !own.contains(code))
                        .map(Signals::named)
                        .toList();
    }

    /** The published ones, since a key that is no line code is in its fault alone, and not in the statement. */
    public List<Flaw> flaws() {
        return published
                .path("quality")
                .valueStream()
                .map(fault -> new Flaw(
                        fault.path("code").asText(),
                        fault.path("column").asText(""),
                        inEitherLanguage(fault.path("message").asText())))
                .toList();
    }

    private Text inEitherLanguage(String words) {
        return shown.quality().stream()
                .map(Fault::message)
                .filter(message -> Stream.of(Language.values()).map(message::in).anyMatch(words::equals))
                .findFirst()
                .orElse(Text.plain("{}", words));
    }

    public List<Block> trend() {
        return blocks(page -> CompanyReport.trend(history, page));
    }

    public List<Block> priority(Priority priority) {
        return blocks(page -> PrioritySections.priority(priority, page));
    }

    public List<Block> recovery(Recovery recovery) {
        return blocks(page -> PrioritySections.recovery(recovery, page));
    }

    public List<Block> structure() {
        return blocks(page -> FigureSections.structure(shown.accounts(), page));
    }

    public List<Block> ratios() {
        return blocks(page ->
                FigureSections.ratios(shown.accounts(), placing == null ? Map.of() : placing.percentiles(), page));
    }

    public List<Block> asFiled() {
        return blocks(page -> AsFiled.write(shown, page));
    }

    public List<Block> rating() {
        return blocks(page -> PeerRating.write(placing, page));
    }

    private static List<Block> blocks(Consumer<Page> write) {
        Page page = new Page(Language.EN);
        write.accept(page);
        return page.blocks();
    }
}
