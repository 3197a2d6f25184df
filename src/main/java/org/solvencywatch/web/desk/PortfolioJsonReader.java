package org.solvencywatch.web.desk;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.desk.Borrower;
import org.solvencywatch.files.portfolio.BorrowerList;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.web.shared.HttpException;

/** Reads the API's {@code {"companies": […]}}. Any fault refuses all of it, since a program can mend its list and send it again. */
final class PortfolioJsonReader {
    private PortfolioJsonReader() {}

    static BorrowerList read(InputStream body) throws IOException {
        JsonNode companies = JsonBodies.object(
                        body,
                        List.of(
                                "name",
                                "companies",
                                "saved_by",
                                "saved_at",
                                "summary",
                                "not_on_file",
                                "bad_check_digit",
                                "caught_up"))
                .path("companies");
        if (!companies.isArray()) {
            throw new HttpException(400, "companies: give a list.", "companies: потрібен список.");
        }
        BorrowerList list = new BorrowerList();
        for (int i = 0; i < companies.size(); i++) {
            String place = "companies[" + i + "]";
            JsonNode item = JsonBodies.requireObject(companies.get(i), place, List.of("company_id", "exposure"));
            list.add(company(item.path("company_id"), place), exposure(item.path("exposure"), place));
        }
        return list;
    }

    private static CompanyId company(JsonNode code, String place) {
        if (!(code.isTextual() || (code.isIntegralNumber() && code.asDouble() >= 0))
                || !CompanyId.isWellFormed(code.asText().strip())) {
            throw new HttpException(
                    400,
                    "{}.company_id: {} is not a company's code.",
                    "{}.company_id: {} — не код підприємства.",
                    place,
                    SafeText.quote(code.asText()));
        }
        return new CompanyId(code.asText().strip());
    }

    private static @Nullable BigDecimal exposure(JsonNode amount, String place) {
        if (amount.isMissingNode() || amount.isNull()) {
            return null;
        }
        if (!amount.isNumber() || !Borrower.isExposure(amount.doubleValue())) {
            throw new HttpException(
                    400,
                    "{}.exposure: {} is not a number of thousands from 0 to {}.",
                    "{}.exposure: {} — не число тисяч від 0 до {}.",
                    place,
                    SafeText.quote(amount.asText()),
                    NumberText.of(Borrower.MAX_EXPOSURE));
        }
        return BigDecimal.valueOf(amount.doubleValue());
    }
}
