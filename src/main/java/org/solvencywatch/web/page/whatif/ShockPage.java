package org.solvencywatch.web.page.whatif;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.readmodel.query.ResultPage;
import org.solvencywatch.web.whatif.FormStep;
import org.solvencywatch.web.whatif.ShockResult;
import org.solvencywatch.web.whatif.ShockRun;
import org.solvencywatch.web.whatif.ShockedBorrower;

/**
 * The model of a portfolio's shock.
 *
 * @param result null while the run goes on
 */
public record ShockPage(
        FormStep form, ShockRun run, @Nullable ShockResult result, ResultPage.PageRequest window) {
    /** A reason for which the shock could not be applied, and the companies that have it. */
    public record Obstacle(Text reason, List<ShockedBorrower> rows) {
        private static final int CODES_SHOWN = 20;

        public String codes() {
            return rows.stream()
                            .limit(CODES_SHOWN)
                            .map(row -> row.borrower().company().value())
                            .collect(joining(", "))
                    + (rows.size() > CODES_SHOWN ? ", …" : "");
        }
    }

    private static final int OBSTACLES_SHOWN = 20;

    public ResultPage<ShockedBorrower> worsened() {
        return ResultPage.within(requireNonNull(result).worsened(), window);
    }

    /** The commonest first. The exports have them all. */
    public List<Obstacle> obstacles() {
        return requireNonNull(result).notComputed().stream()
                .collect(Collectors.groupingBy(
                        row -> requireNonNull(row.obstacle()), LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(group -> new Obstacle(group.getKey(), group.getValue()))
                .sorted(Comparator.comparingInt(obstacle -> -obstacle.rows().size()))
                .limit(OBSTACLES_SHOWN)
                .toList();
    }
}
