package org.solvencywatch.web.page.filings;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.web.page.LatestEvents;
import org.solvencywatch.web.shared.UploadReceipt;
import org.solvencywatch.web.upload.HeldUploadStore;

/**
 * The model of the upload page.
 *
 * @param receipt of an upload that was published, or of which nothing could be read; else null
 * @param waiting the visitor's uploads that are not published
 */
public record UploadPage(
        int megabytes,
        @Nullable UploadReceipt receipt,
        List<HeldUploadStore.StoredUpload> waiting,
        LatestEvents latest) {}
