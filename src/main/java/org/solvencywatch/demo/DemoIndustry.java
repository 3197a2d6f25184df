package org.solvencywatch.demo;

/** The shape of a typical company's accounts. Assets are in quarters' worth of sales. */
enum DemoIndustry {
    FARMING("01.11", "Агро", 2.6, 1.3, 0.4, 0.35),
    BAKING("10.71", "Хліб", 1.1, 0.4, 0.5, 0.05),
    FURNITURE("31.09", "Меблі", 1.2, 0.7, 0.4, 0.10),
    MACHINES("28.30", "Маш", 1.9, 1.0, 0.6, 0.12),
    BUILDING("41.20", "Буд", 0.8, 0.8, 0.8, 0.25),
    WHOLESALE("46.90", "Трейд", 0.2, 0.5, 0.5, 0.08),
    RETAIL("47.11", "Маркет", 0.5, 0.6, 0.1, 0.10),
    HAULAGE("49.41", "Транс", 2.0, 0.1, 0.6, 0.07),
    SOFTWARE("62.01", "Софт", 0.3, 0.02, 0.7, 0.03),
    LETTING("68.20", "Плаза", 7.0, 0.03, 0.8, 0.02);

    final String kved;
    final String word;
    final double fixedAssets;
    final double stock;
    final double receivables;
    final double seasonality;

    DemoIndustry(String kved, String word, double fixedAssets, double stock, double receivables, double seasonality) {
        this.kved = kved;
        this.word = word;
        this.fixedAssets = fixedAssets;
        this.stock = stock;
        this.receivables = receivables;
        this.seasonality = seasonality;
    }
}
