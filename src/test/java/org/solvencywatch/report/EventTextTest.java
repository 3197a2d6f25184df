package org.solvencywatch.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.testing.TestJson;

class EventTextTest {
    private final EventText english = new EventText(Language.EN);
    private final EventText ukrainian = new EventText(Language.UK);

    private static JsonNode event(String fields) {
        return TestJson.lines(("{'company_id':'00000001','period':'2025Q1'," + fields + "}").replace('\'', '"'))
                .get(0);
    }

    @Test
    void theBriefWarningLeavesOutUnsupportedSignals() {
        JsonNode mixed =
                event("'raised':[{'code':'CASH_DROP'},{'code':'NEGATIVE_EQUITY'}],'cleared':[{'code':'LITIGATION'}]");
        JsonNode unsupported = event("'raised':[{'code':'CASH_DROP'}],'cleared':[{'code':'UNSOLD_STOCK'}]");

        assertThat(english.warningInBrief(mixed))
                .isEqualTo("00000001  2025Q1  Early warning: + Negative equity; − Litigation\n");
        assertThat(english.warningInBrief(unsupported)).isEmpty();
        assertThat(english.warning(unsupported)).contains("+ Sharp fall in cash; − Stock rises as sales fall");
    }

    @Test
    void theIndicatorsAreNamedOnceBeforeTheirFirstUse() {
        JsonNode alert = event("'kind':'RAISED','previous_level':'NONE','level':'CRITICAL','message':'Кп 0.5 < 1.5'");
        String shown =
                "00000001  2025Q1  Signs found: No critical signs found → Critical insolvency\n    Кп 0.5 < 1.5\n";

        assertThat(english.alert(alert))
                .isEqualTo("Net liquid funds (Пп). Current ratio (Кп). Own working capital ratio (Кз).\n" + shown);
        assertThat(english.alert(alert)).isEqualTo(shown);
    }

    @Test
    void aCodeFromANewerReleaseIsGivenAsItIs() {
        assertThat(english.assessment(event("'level':'NEWER','explanation':'why'")))
                .isEqualTo("00000001  2025Q1  NEWER\n    why\n");
    }

    @Test
    void everyOtherEventIsInUkrainianToo() {
        assertThat(List.of(
                        ukrainian.assessment(event("'level':'CURRENT','explanation':'чому'")),
                        ukrainian.assessment(event("'withdrawn':true")),
                        ukrainian.sector(event("'section':'UNKNOWN','companies':3,'liabilities':2.5,"
                                + "'by_standing':{'CRITICAL':{'companies':1}}")),
                        ukrainian.totals(event("'accepted':4,'superseded':3,'repeated':2,'rejected':1")),
                        ukrainian.rejection(event("'reason':'BAD_PERIOD','source_topic':'in','source_partition':1,"
                                + "'source_offset':2,'message':'why','message_uk':'чому'"))))
                .containsExactly(
                        "00000001  2025Q1  Поточна неплатоспроможність\n    чому\n",
                        "00000001  2025Q1  звіт відкликано\n",
                        "Секція невідомо  підприємств 3  критичних 1  надкритичних 0  зобов’язання 2,5 тис. грн\n",
                        "прийнято 4  застарілих 3  повторних 2  відхилено 1\n",
                        "Хибний період  in, розділ 1, зміщення 2\n    чому\n");
    }
}
