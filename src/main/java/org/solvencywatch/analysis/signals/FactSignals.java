package org.solvencywatch.analysis.signals;

import java.util.List;
import org.solvencywatch.filing.Fact;

/** Declares the signals for events that a filing states as facts, in Kovalev's two tiers. */
final class FactSignals {
    private FactSignals() {}

    static List<Signal> all() {
        return List.of(
                serious(
                        Fact.LOAN_DEFAULT,
                        "Default on a loan or a payout",
                        "Невиконання зобов’язань за позикою чи виплатою"),
                serious(Fact.BORROWING_LIMIT_EXCEEDED, "Borrowing is over its limits", "Перевищено ліміти запозичень"),
                serious(
                        Fact.BANK_RELATIONS_WORSENED,
                        "Relations with banks have worsened",
                        "Погіршилися відносини з банками"),
                serious(Fact.COSTLY_FUNDING, "Funding on unfavourable terms", "Фінансування на невигідних умовах"),
                serious(Fact.POOR_REINVESTMENT, "Poor reinvestment", "Неефективне реінвестування"),
                serious(Fact.STALE_STOCK, "Excess or obsolete stock", "Наднормативні або залежані запаси"),
                serious(
                        Fact.EXPIRED_EQUIPMENT,
                        "Equipment past its service life",
                        "Обладнання з вичерпаним строком експлуатації"),
                serious(Fact.LOST_CONTRACT, "Loss of a long-term contract", "Втрата довгострокового договору"),
                serious(Fact.ORDER_BOOK_WORSENED, "The order book has worsened", "Погіршився портфель замовлень"),
                watch(Fact.KEY_STAFF_LEAVING, "Key staff are leaving", "Звільняються ключові працівники"),
                watch(Fact.STOPPAGE, "Production stoppages", "Зупинки або збої виробництва"),
                watch(Fact.UNDIVERSIFIED, "Insufficient diversification", "Недостатня диверсифікація"),
                watch(
                        Fact.PROJECT_OVERRELIANCE,
                        "Over-reliance on a new project",
                        "Надмірна залежність від нового проєкту"),
                watch(Fact.LITIGATION, "Litigation", "Судові спори"),
                watch(
                        Fact.LOST_COUNTERPARTY,
                        "Loss of a key customer or supplier",
                        "Втрата ключового покупця чи постачальника"),
                watch(Fact.RENEWAL_NEGLECTED, "Technology is not renewed", "Технології не оновлюються"),
                watch(
                        Fact.BAD_LONG_TERM_CONTRACTS,
                        "Unprofitable long-term contracts",
                        "Невигідні довгострокові договори"),
                watch(Fact.POLITICAL_RISK, "Political risk", "Політичний ризик"),
                watch(Fact.MANAGEMENT_CONFLICT, "Conflict in the company", "Конфлікт на підприємстві"));
    }

    private static Signal serious(Fact fact, String english, String ukrainian) {
        return Signal.serious(fact.name(), english, ukrainian).when(LimitConditions.stated(fact));
    }

    private static Signal watch(Fact fact, String english, String ukrainian) {
        return Signal.watch(fact.name(), english, ukrainian).when(LimitConditions.stated(fact));
    }
}
