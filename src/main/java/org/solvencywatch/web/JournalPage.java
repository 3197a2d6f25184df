package org.solvencywatch.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.view.Slice;

/** All alerts, or else all warnings. */
public record JournalPage(boolean ofAlerts, Slice<ObjectNode> events, Rules rules) {}
