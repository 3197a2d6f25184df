package org.solvencywatch.desk;

import java.time.Instant;

/** One thing that a person or a program did. */
public record DeskAction(String id, Instant at, Actor actor, DeskChange change) {}
