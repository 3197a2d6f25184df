package org.solvencywatch.backtest;

import java.util.List;
import org.solvencywatch.i18n.Text;

/**
 * A part of the report, for the terminal and the page alike.
 *
 * @param rows a table, its headings first; empty where there is none. The first column holds names, the rest figures
 */
public record BacktestSection(Text heading, List<List<Text>> rows, List<Text> paragraphs) {}
