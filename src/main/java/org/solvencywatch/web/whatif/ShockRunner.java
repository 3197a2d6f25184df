package org.solvencywatch.web.whatif;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.solvencywatch.analysis.plan.Shock;
import org.solvencywatch.desk.Portfolio;
import org.solvencywatch.desk.PortfolioName;
import org.solvencywatch.files.UnusableInputException;
import org.solvencywatch.files.YamlField;
import org.solvencywatch.readmodel.ReadModel;
import org.solvencywatch.valuation.plan.Instrument;
import org.solvencywatch.valuation.plan.PlanStepReader;
import org.solvencywatch.web.shared.HttpException;
import org.solvencywatch.web.shared.RequestParams;

/**
 * Runs portfolio shocks one at a time, and keeps the last few. A run's URL holds the whole request, so a console that
 * does not know the run, after a restart or behind a load balancer, just starts it.
 */
public final class ShockRunner implements AutoCloseable {
    /** The parameter that tells one run of a shock from the next, which sees newer filings. */
    public static final String RUN = "run";

    private static final int MAX_RUNNING = 4;
    private static final int KEPT = 16;

    private record Key(PortfolioName portfolio, Shock shock, String run) {}

    private final ExecutorService executor =
            Executors.newSingleThreadExecutor(task -> new Thread(task, "portfolio-shock"));

    /** The least recently asked for first. */
    private final Map<Key, ShockRun> runs = new LinkedHashMap<>(KEPT, 0.75f, true);

    private final ReadModel readModel;

    public ShockRunner(ReadModel readModel) {
        this.readModel = readModel;
    }

    /** From the API's parameters, which are written as in a plan file. */
    public static Shock shockOf(RequestParams params) {
        ObjectNode step = JsonNodeFactory.instance.objectNode();
        Instrument.SHOCK.keys().forEach(key -> step.put(key, params.optional(key)));
        try {
            return read(step);
        } catch (UnusableInputException e) {
            throw new HttpException(400, "{}.", "{}.", e.reason);
        }
    }

    /** From a page's form. */
    public static Shock shockOf(FormStep form) {
        try {
            return read(form.toJson());
        } catch (UnusableInputException e) {
            throw new HttpException(400, "{}", "{}", form.explain(List.of(e.path), e.problem));
        }
    }

    private static Shock read(JsonNode step) throws UnusableInputException {
        return PlanStepReader.shock(YamlField.of(PlanRequest.node("", step)));
    }

    /** The parameters with a run, a new one unless they name one. */
    public static RequestParams withRun(RequestParams params) {
        return params.optional(RUN) == null ? params.with(RUN, UUID.randomUUID().toString()) : params;
    }

    /** A run that failed is given once, and the next request starts it again. */
    public synchronized ShockRun findOrStart(Portfolio portfolio, Shock shock, String id) {
        Key key = new Key(portfolio.name(), shock, id);
        ShockRun known = runs.get(key);
        if (known != null) {
            return known.hasFailed() ? requireNonNull(runs.remove(key)) : known;
        }
        if (runs.values().stream().filter(ShockRun::isRunning).count() >= MAX_RUNNING) {
            throw new HttpException(
                    503,
                    "{} shocks are being worked out already. Try again shortly.",
                    "Уже обчислюється шоків: {}. Спробуйте трохи згодом.",
                    MAX_RUNNING);
        }
        if (runs.size() >= KEPT) {
            runs.entrySet().stream()
                    .filter(each -> !each.getValue().isRunning())
                    .findFirst()
                    .map(Map.Entry::getKey)
                    .ifPresent(runs::remove);
        }
        ShockRun started = new ShockRun(portfolio, shock, readModel, executor);
        runs.put(key, started);
        return started;
    }

    @Override
    public void close() {
        executor.shutdownNow();
    }
}
