package org.solvencywatch.filing;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the forms do not show and a filing can state in its {@code facts}. A fact holds for its own period only. */
public enum Fact {
    MARKET_VALUE_OF_EQUITY(Kind.AMOUNT, "What the company's shares are worth at the end of the period"),
    OVERDUE_PAYABLES(Kind.AMOUNT, "Payables that are past due"),
    OVERDUE_RECEIVABLES(Kind.AMOUNT, "Receivables that are past due"),
    FIXED_ASSETS_ADDED(Kind.AMOUNT, "Fixed assets received since 1 January, at cost: Form 5, line 260, column 5"),
    FIXED_ASSETS_RETIRED(Kind.AMOUNT, "Fixed assets disposed of since 1 January, at cost: Form 5, line 260, column 8"),
    BANKRUPTCY_PETITION(Kind.FLAG, "The company has itself asked a court to open a bankruptcy case"),

    LOAN_DEFAULT(Kind.FLAG, "It has failed to pay a loan, interest or dividends when due"),
    BORROWING_LIMIT_EXCEEDED(Kind.FLAG, "It has borrowed more than the limits set for it"),
    BANK_RELATIONS_WORSENED(Kind.FLAG, "Its banks have tightened or withdrawn their terms"),
    COSTLY_FUNDING(Kind.FLAG, "It has had to raise money on bad terms"),
    POOR_REINVESTMENT(Kind.FLAG, "It reinvests badly"),
    STALE_STOCK(Kind.FLAG, "It holds excess or unsaleable stock"),
    EXPIRED_EQUIPMENT(Kind.FLAG, "It runs equipment that is past its service life"),
    LOST_CONTRACT(Kind.FLAG, "It has lost a long-term contract, or is about to"),
    ORDER_BOOK_WORSENED(Kind.FLAG, "Its orders have shrunk or worsened"),
    KEY_STAFF_LEAVING(Kind.FLAG, "Key managers have left"),
    STOPPAGE(Kind.FLAG, "Production has been halted or disrupted"),
    UNDIVERSIFIED(Kind.FLAG, "Its results hang on one project, machine or kind of asset"),
    PROJECT_OVERRELIANCE(Kind.FLAG, "It counts too much on the success of a new project"),
    LITIGATION(Kind.FLAG, "It faces a lawsuit of uncertain outcome, penalties or frozen accounts"),
    LOST_COUNTERPARTY(Kind.FLAG, "It has lost a key customer or supplier"),
    RENEWAL_NEGLECTED(Kind.FLAG, "It puts off renewing its technology"),
    BAD_LONG_TERM_CONTRACTS(Kind.FLAG, "It is bound by unprofitable long-term contracts"),
    POLITICAL_RISK(Kind.FLAG, "It or a key division is exposed to political risk"),
    MANAGEMENT_CONFLICT(Kind.FLAG, "There is open conflict in the company, or a leader was dismissed"),

    MONTHLY_RECEIPTS(
            Kind.AMOUNT, "Mean monthly receipts on its accounts, loans aside, over three months (twelve if seasonal)"),
    MONTHLY_FIXED_COSTS(Kind.AMOUNT, "What it must pay each month whatever it sells"),
    OTHER_OBLIGATIONS(Kind.AMOUNT, "Taxes and other debts that fall due within the term of the loan"),
    LOAN_WITH_INTEREST(Kind.AMOUNT, "The loan in question, with its interest"),
    LOAN_MONTHS(Kind.COUNT, "The term of that loan, in months"),
    RECEIPTS_RISING(Kind.FLAG, "Monthly receipts are above the previous quarter's (last year's if seasonal)"),
    OTHER_BANKS_SHARE(Kind.SHARE, "The part of its receipts that goes to banks other than the lender"),
    PAST_LOANS_DAYS_LATE(
            Kind.COUNT, "The worst delay on loans repaid in the last three years. Left out if it had none"),
    LOANS_ON_SCHEDULE(Kind.FLAG, "Its current loans are serviced on time. Left out if it has none"),
    LOCATION(
            Kind.PLACE,
            "1 in the region of the lending branch, 2 elsewhere in Ukraine, 3 in the CIS, 4 in another country"),
    YEARS_IN_BUSINESS(Kind.COUNT, "The age of the company"),
    SEASONAL(Kind.FLAG, "Its trade is seasonal"),
    STRONG_MARKET_POSITION(
            Kind.FLAG, "It has property, a chain, a trade mark, a strong position or several lines of business"),
    REGULAR_COUNTERPARTIES(Kind.FLAG, "The loan funds dealings with its regular partners"),
    EXPORT_REVENUE(Kind.FLAG, "It has steady revenue in foreign currency"),
    MANAGEMENT_QUALITY(Kind.GRADE, "1 low, 2 adequate, 3 high"),
    STATE_SUPPORT(Kind.FLAG, "The state supports it. Counts in agriculture only");

    /** The values that a fact can take. */
    public enum Kind {
        AMOUNT("thousands of hryvnias, 0 or more", "тисячі гривень, від 0"),
        FLAG("0 for no, any other number for yes", "0 — ні, інше число — так"),
        COUNT("0 or more", "від 0"),
        SHARE("0 to 1", "від 0 до 1"),
        GRADE("1, 2 or 3", "1, 2 або 3"),
        PLACE("1, 2, 3 or 4", "1, 2, 3 або 4");

        public final String english;
        public final String ukrainian;

        Kind(String english, String ukrainian) {
            this.english = english;
            this.ukrainian = ukrainian;
        }

        public boolean accepts(double value) {
            return switch (this) {
                case FLAG -> true;
                case AMOUNT, COUNT -> value >= 0;
                case SHARE -> value >= 0 && value <= 1;
                case GRADE -> value == 1 || value == 2 || value == 3;
                case PLACE -> value == 4 || GRADE.accepts(value);
            };
        }
    }

    private static final Map<String, Fact> BY_KEY =
            Stream.of(values()).collect(Collectors.toUnmodifiableMap(Fact::key, fact -> fact));

    private final String key = name().toLowerCase(Locale.ROOT);
    private final Kind kind;
    private final String meaning;

    Fact(Kind kind, String meaning) {
        this.kind = kind;
        this.meaning = meaning;
    }

    public static @Nullable Fact byKey(String key) {
        return BY_KEY.get(key);
    }

    /** Its name in events and files. */
    public String key() {
        return key;
    }

    public Kind kind() {
        return kind;
    }

    public String meaning() {
        return meaning;
    }
}
