package org.solvencywatch.analysis.ratios;

import java.util.List;
import org.solvencywatch.analysis.words.Text;

/**
 * Ratios that are read together. One ratio can be in several groups.
 *
 * @param limits what a reader should know before trusting them
 */
public record RatioGroup(Text name, String limits, List<Ratio> ratios) {}
