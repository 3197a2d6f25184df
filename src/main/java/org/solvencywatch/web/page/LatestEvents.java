package org.solvencywatch.web.page;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.readmodel.query.ResultPage;

/** The latest alerts and warnings, in two lists because the many warnings would hide the alerts. */
public record LatestEvents(ResultPage<ObjectNode> alerts, ResultPage<ObjectNode> warnings, Rules rules) {}
