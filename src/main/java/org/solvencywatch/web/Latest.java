package org.solvencywatch.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.view.Slice;

/** The live feed. Warnings are many, and in one list would push the alerts out of sight. */
public record Latest(Slice<ObjectNode> alerts, Slice<ObjectNode> warnings, Rules rules) {}
