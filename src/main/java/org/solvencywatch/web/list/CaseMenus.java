package org.solvencywatch.web.list;

import java.util.List;
import java.util.stream.Stream;
import org.solvencywatch.desk.CaseStatus;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.web.desk.DeskRequest;
import org.solvencywatch.web.shared.RequestParams;

/** The menus that filter a list by its companies' cases. */
public final class CaseMenus {
    public static final String OPEN = CaseStatus.NEW + "," + CaseStatus.IN_REVIEW;

    private CaseMenus() {}

    public static List<FilterMenu> of(RequestParams params) {
        return List.of(
                FilterMenu.of(
                                "status",
                                Text.of("Review file", "Картка розгляду"),
                                List.of(CaseStatus.values()),
                                CaseStatus::text,
                                DeskRequest.statuses(params))
                        .withEither(List.of(OPEN.split(",", -1))),
                FilterMenu.of(
                        "assigned",
                        Text.of("Assigned to", "Відповідальна особа"),
                        List.of(DeskRequest.Assigned.values()),
                        CaseMenus::name,
                        Stream.ofNullable(DeskRequest.assigned(params)).toList()));
    }

    private static Text name(DeskRequest.Assigned assigned) {
        return switch (assigned) {
            case ME -> Text.of("Me", "Я");
            case NOBODY -> Text.of("Nobody", "Немає");
            case SOMEBODY -> Text.of("Somebody", "Призначено");
        };
    }
}
