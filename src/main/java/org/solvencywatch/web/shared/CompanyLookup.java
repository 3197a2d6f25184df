package org.solvencywatch.web.shared;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;
import org.solvencywatch.readmodel.ReadModel;
import org.solvencywatch.readmodel.query.CompanyQuery;
import org.solvencywatch.readmodel.query.PeerQuery;

/** The company that a request names, and the period that it asks about: by default the latest with a level. */
public record CompanyLookup(
        CompanyQuery.CompanyData companyData, Period period, PeerQuery.@Nullable PeerPosition peerPosition) {

    public static CompanyLookup of(ReadModel readModel, String code, @Nullable Period asked) {
        CompanyId company = RequestParams.company(code, 404);
        boolean complete = readModel.progress().caughtUp();
        CompanyQuery.CompanyData companyData = readModel
                .companies()
                .find(company)
                .orElseThrow(() -> complete ? notOnFile(company) : catchingUp(readModel));
        Period period = requireNonNullElse(asked, companyData.now().period());
        if (!companyData.assessments().containsKey(period)) {
            throw complete ? noReport(company, period) : catchingUp(readModel);
        }
        return new CompanyLookup(
                companyData, period, readModel.peers().place(company, period).orElse(null));
    }

    /** A 404, or a 503 while the company may be among those still to be read. */
    public static HttpException notOnFile(ReadModel readModel, CompanyId company) {
        return readModel.progress().caughtUp() ? notOnFile(company) : catchingUp(readModel);
    }

    private static HttpException notOnFile(CompanyId company) {
        return new HttpException(404, "No report of company {} is on file.", "Звітів підприємства {} немає.", company);
    }

    /** A 404, or a 503 while the report may be among those still to be read. */
    public static HttpException noReport(ReadModel readModel, CompanyId company, Period period) {
        return readModel.progress().caughtUp() ? noReport(company, period) : catchingUp(readModel);
    }

    private static HttpException noReport(CompanyId company, Period period) {
        return new HttpException(
                404, "Company {} has no report for {}.", "Підприємство {} не має звіту за {}.", company, period);
    }

    /** For an export, say: a page can warn that it is incomplete, and a file cannot. */
    public static void requireCaughtUp(ReadModel readModel) {
        if (!readModel.progress().caughtUp()) {
            throw catchingUp(readModel);
        }
    }

    private static HttpException catchingUp(ReadModel readModel) {
        return new HttpException(
                503,
                "The console has read {}% of the published results so far. Try again when it has them all.",
                "Консоль зчитала поки що {}% опублікованих результатів. Спробуйте, коли вона зчитає всі.",
                readModel.progress().percent());
    }
}
