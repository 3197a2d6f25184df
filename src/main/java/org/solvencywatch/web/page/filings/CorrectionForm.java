package org.solvencywatch.web.page.filings;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.solvencywatch.files.cell.PeriodParser;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.AmountUnit;
import org.solvencywatch.filing.Period;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.web.shared.HttpException;
import org.solvencywatch.web.shared.RequestParams;
import org.solvencywatch.web.upload.ReportCorrection;

/** Reads the preview's form. Each report's fields end in its id, as in {@code company.7}. */
final class CorrectionForm {
    private CorrectionForm() {}

    static int edition(RequestParams form) {
        return number(form.text("edition"));
    }

    static Map<Integer, ReportCorrection> corrections(RequestParams form) {
        Map<Integer, ReportCorrection> corrections = new HashMap<>();
        for (String id : form.all("report")) {
            corrections.put(
                    number(id),
                    new ReportCorrection(
                            RequestParams.company(form.text("company." + id), 400),
                            period(form.text("period." + id)),
                            form.choice("unit." + id, List.of(AmountUnit.values())),
                            form.optional("overrule." + id) != null,
                            form.optional("omit." + id) != null));
        }
        return corrections;
    }

    /** In any spelling that a table may have. */
    private static Period period(String words) {
        try {
            return PeriodParser.whole(Text.of("the period", "період"), words);
        } catch (UnreadableException e) {
            throw new HttpException(
                    400, "That correction is not possible: {}.", "Таке виправлення неможливе: {}.", e.text());
        }
    }

    private static int number(String digits) {
        if (!digits.matches("[0-9]{1,9}")) {
            throw new HttpException(
                    400, "The form is damaged. Reload the page.", "Форму пошкоджено. Перезавантажте сторінку.");
        }
        return Integer.parseInt(digits);
    }
}
