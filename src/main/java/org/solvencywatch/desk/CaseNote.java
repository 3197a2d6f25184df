package org.solvencywatch.desk;

import java.time.Instant;

/** What someone wrote on a company's case. The text is theirs, and can hold line breaks and markup. */
public record CaseNote(String author, Instant at, String text) {}
