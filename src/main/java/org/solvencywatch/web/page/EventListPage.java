package org.solvencywatch.web.page;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.readmodel.query.ResultPage;

/** The model of the page that lists all alerts, or all warnings. */
public record EventListPage(boolean ofAlerts, ResultPage<ObjectNode> events, Rules rules) {}
