package org.solvencywatch.testing;

/** A made-up manufacturer on the full forms, in figures round enough to work through on paper. */
public final class SampleCompany {
    /** Liabilities 450, stock 210, receivables 180, payables 260. */
    public static final String CLOSING = """
            1000=20 1005=30 1010=400 1011=1000 1012=600 1030=50 1095=500
            1100=200 1101=80 1102=40 1103=60 1104=20 1110=10 1125=150 1135=20 1155=10 1160=15 1165=45 1170=5 1190=25
            1195=480 1200=20 1300=1000 1400=100 1410=50 1420=400 1495=550 1510=20 1520=30 1595=50
            1600=90 1605=5 1610=25 1615=160 1620=30 1625=5 1630=15 1635=20 1660=12 1665=8 1690=20 1695=390 1700=10 1900=1000""";

    /** Makes the averages: assets 900, equity 500, liabilities 400, stock 180, receivables 150, payables 230. */
    public static final String OPENING = """
            1005=10 1010=360 1011=900 1012=540 1030=30 1095=400 1100=150 1103=40 1125=120 1165=130 1195=400 1300=800
            1400=100 1420=350 1495=450 1510=40 1595=40 1600=110 1615=200 1695=310 1900=800""";

    /** EBIT 160, costs 1650, staff costs 360. */
    public static final String INCOME = """
            2000=1800 2050=1200 2090=600 2130=200 2150=150 2180=100 2190=150 2240=10 2250=30 2290=130 2300=-26 2350=104
            2500=900 2505=300 2510=60 2515=70 2520=320 2550=1650""";

    private SampleCompany() {}

    public static TestFiling annual() {
        return TestFiling.report("2025Q4")
                .named("ТОВ «Верстат»", "28.30")
                .closing(CLOSING)
                .opening(OPENING)
                .income(INCOME)
                .stating("o2000=1500 o2050=1100 o2090=400 o2130=300 o2190=100 o2250=20 o2290=80 o2300=-20 o2350=60")
                .stating("market_value_of_equity=900 fixed_assets_added=150 fixed_assets_retired=45");
    }
}
