package org.solvencywatch.web.page.desk;

import java.util.List;
import org.solvencywatch.readmodel.query.ResultPage;
import org.solvencywatch.web.desk.CaseListRow;
import org.solvencywatch.web.list.FilterMenu;

/** The model of the list of cases. */
public record CaseListPage(List<FilterMenu> menus, ResultPage<CaseListRow> rows) {}
