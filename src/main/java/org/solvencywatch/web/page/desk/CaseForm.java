package org.solvencywatch.web.page.desk;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.solvencywatch.desk.Actor;
import org.solvencywatch.desk.CaseStatus;
import org.solvencywatch.desk.WorseningMark;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.web.desk.CaseEdit;
import org.solvencywatch.web.desk.DeskRequest;
import org.solvencywatch.web.shared.HttpException;
import org.solvencywatch.web.shared.RequestParams;

/** The form that changes cases, on a company's page or above a list. */
public final class CaseForm {
    private static final Pattern TICKED = Pattern.compile("([^:]+):([0-9]{1,18}):([0-9]{1,18})");

    private CaseForm() {}

    /** The value of the field {@code company}. It says what the page showed, so that a later worsening is not closed unseen. */
    public static String valueOf(DeskRequest desk, CompanyId company) {
        WorseningMark shown = desk.desk().shownOf(company);
        return company + ":" + shown.alert() + ":" + shown.warning();
    }

    /** The names to suggest: the visitor's, and those that have cases. */
    public static List<String> assignees(DeskRequest desk) {
        return Stream.concat(
                        Stream.of(desk.actor().name()),
                        desk.desk().state().cases().values().stream().flatMap(review -> review.assignee().stream()))
                .distinct()
                .sorted()
                .limit(200)
                .toList();
    }

    static Map<CompanyId, WorseningMark> companies(RequestParams form) {
        Map<CompanyId, WorseningMark> companies = new LinkedHashMap<>();
        for (String value : form.all("company")) {
            Matcher parts = TICKED.matcher(value);
            if (!parts.matches()) {
                throw new HttpException(
                        400, "The form is damaged. Reload the page.", "Форму пошкоджено. Перезавантажте сторінку.");
            }
            companies.put(
                    RequestParams.company(parts.group(1), 400),
                    new WorseningMark(Long.parseLong(parts.group(2)), Long.parseLong(parts.group(3))));
        }
        if (companies.isEmpty()) {
            throw new HttpException(400, "Tick at least one company.", "Позначте хоча б одне підприємство.");
        }
        return companies;
    }

    /** A field that still holds what the page showed is left alone, since someone else may have changed it meanwhile. */
    static CaseEdit edit(RequestParams form, Actor actor) {
        String note = form.text("note").replace("\r\n", "\n");
        if (form.optional("take") != null) {
            return CaseEdit.of(CaseStatus.IN_REVIEW, actor.name(), note);
        }
        return CaseEdit.of(
                form.text("status").equals(form.text("shown_status"))
                        ? null
                        : form.choice("status", List.of(CaseStatus.values())),
                form.optional("unassign") != null
                        ? ""
                        : form.text("assignee").equals(form.text("shown_assignee")) ? null : form.text("assignee"),
                note);
    }
}
