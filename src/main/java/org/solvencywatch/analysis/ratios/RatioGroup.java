package org.solvencywatch.analysis.ratios;

import java.util.List;
import org.solvencywatch.i18n.Text;

/** Ratios that are read together, with caveats for the reader. One ratio can be in several groups. */
public record RatioGroup(Text name, String caveats, List<Ratio> ratios) {}
