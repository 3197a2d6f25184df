package org.solvencywatch.readmodel.query;

import com.fasterxml.jackson.databind.node.ObjectNode;

/**
 * An alert or a warning in a list.
 *
 * @param event as it was published, with {@code published_at}
 * @param assetsGone whether the report of its period shows a company that has lost its assets
 */
public record EventRow(ObjectNode event, boolean assetsGone) {}
