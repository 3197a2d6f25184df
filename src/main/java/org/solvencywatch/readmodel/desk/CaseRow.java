package org.solvencywatch.readmodel.desk;

import org.jspecify.annotations.Nullable;
import org.solvencywatch.desk.CaseNote;
import org.solvencywatch.desk.CaseStatus;
import org.solvencywatch.desk.ReviewCase;
import org.solvencywatch.desk.WorseningMark;
import org.solvencywatch.filing.CompanyId;

/** A case with how far its company's worsenings go, which together give its status. */
public record CaseRow(ReviewCase review, WorseningMark worsenings) {
    public CompanyId company() {
        return review.company();
    }

    public CaseStatus status() {
        return review.status(worsenings);
    }

    public boolean isReopened() {
        return review.isReopened(worsenings);
    }

    public @Nullable String assignee() {
        return review.assignee().orElse(null);
    }

    public @Nullable CaseNote note() {
        return review.latestNote().orElse(null);
    }

    public @Nullable String noteText() {
        return review.latestNote().map(CaseNote::text).orElse(null);
    }
}
