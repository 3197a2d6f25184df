package org.solvencywatch.analysis.ratios;

import java.util.List;
import org.solvencywatch.analysis.i18n.Text;

/**
 * Ratios that are read together. One ratio can be in several groups.
 *
 * @param caveats what a reader should know before trusting them
 */
public record RatioGroup(Text name, String caveats, List<Ratio> ratios) {}
