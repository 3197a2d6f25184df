package org.solvencywatch.web.page.whatif;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.plan.WhatIfResult;
import org.solvencywatch.files.UnusableInputException;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.readmodel.ReadModel;
import org.solvencywatch.report.plan.WhatIfText;
import org.solvencywatch.text.DocumentBlock;
import org.solvencywatch.text.TextDocument;
import org.solvencywatch.web.shared.CompanyLookup;
import org.solvencywatch.web.shared.HttpException;
import org.solvencywatch.web.shared.RequestParams;
import org.solvencywatch.web.whatif.PlanForm;
import org.solvencywatch.web.whatif.PlanRequest;

/**
 * The model of a plan's page.
 *
 * @param filed the report that the plan starts from, which has a balance
 * @param result null where the form is blank, or {@code refusal} says why the plan cannot be taken
 */
public record WhatIfPage(
        Assessment filed,
        PlanForm form,
        @Nullable WhatIfResult result,
        @Nullable Text refusal) {
    static WhatIfPage of(ReadModel readModel, RequestParams params) {
        CompanyLookup found = CompanyLookup.of(readModel, params.text("company"), params.period());
        Assessment filed = found.companyData().history().assess(found.period());
        if (filed.verdict() == null) {
            throw new HttpException(
                    422,
                    "The report for {} has no balance to apply a plan to.",
                    "У звіті за {} немає балансу, до якого можна застосувати план.",
                    found.period());
        }
        PlanForm form = PlanForm.of(filed.company(), filed.period(), params);
        try {
            return new WhatIfPage(filed, form, form.isBlank() ? null : PlanRequest.run(readModel, form.toJson()), null);
        } catch (UnusableInputException e) {
            return new WhatIfPage(filed, form, null, form.explain(e));
        }
    }

    public List<DocumentBlock> blocks() {
        return TextDocument.blocksOf(page -> WhatIfText.write(requireNonNull(result), code -> code, page));
    }
}
