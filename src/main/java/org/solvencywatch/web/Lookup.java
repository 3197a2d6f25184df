package org.solvencywatch.web;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;
import org.solvencywatch.view.Companies;
import org.solvencywatch.view.Peers;
import org.solvencywatch.view.View;

/** The company that a request names, and the period that it asks about: by default the latest with a level. */
record Lookup(Companies.Holding holding, Period period, Peers.@Nullable Placing placing) {

    static Lookup of(View view, String code, @Nullable Period asked) {
        CompanyId company = Params.company(code, 404);
        boolean complete = view.progress().caughtUp();
        Companies.Holding holding = view.companies()
                .find(company)
                .orElseThrow(() -> complete
                        ? new Problem(
                                404, "No report of company {} is on file.", "Звітів підприємства {} немає.", company)
                        : catchingUp(view));
        Period period = requireNonNullElse(asked, holding.now().period());
        if (!holding.assessments().containsKey(period)) {
            throw complete
                    ? new Problem(
                            404,
                            "Company {} has no report for {}.",
                            "Підприємство {} не має звіту за {}.",
                            company,
                            period)
                    : catchingUp(view);
        }
        return new Lookup(holding, period, view.peers().place(company, period).orElse(null));
    }

    static Problem catchingUp(View view) {
        return new Problem(
                503,
                "The read model has {}% of the published results so far. Try again when it has them all.",
                "Консоль зчитала поки що {}% опублікованих результатів. Спробуйте, коли вона зчитає всі.",
                view.progress().percent());
    }
}
