package org.solvencywatch.web;

import org.jspecify.annotations.Nullable;

/**
 * Where files are dropped.
 *
 * @param receipt null until some are
 */
public record UploadPage(int megabytes, @Nullable Receipt receipt, Latest latest) {}
