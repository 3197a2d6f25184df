package org.solvencywatch.web.page;

import org.jspecify.annotations.Nullable;
import org.solvencywatch.web.shared.UploadReceipt;

/** The model of the upload page. The receipt is null until files are posted. */
public record UploadPage(int megabytes, @Nullable UploadReceipt receipt, LatestEvents latest) {}
