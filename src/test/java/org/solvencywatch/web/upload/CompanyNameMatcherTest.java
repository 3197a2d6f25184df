package org.solvencywatch.web.upload;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompanyNameMatcherTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '#', textBlock = """
            ТОВ «Верба»             | ТОВАРИСТВО З ОБМЕЖЕНОЮ ВІДПОВІДАЛЬНІСТЮ "ВЕРБА"         | true
            ТзОВ"Верба"             | Верба, тов                                              | true
            TOB "BEPБA"             | Товариство з обмеженою вiдповiдальнiстю “Верба”         | true
            ПрАТ «М’ясо-Схід»       | Приватне акціонерне товариство "М'ясо Схiд"             | true
            ВАТ «Мʼясо-Схід»        | АТ МЯСО-СХІД                                            | true
            КНП «Лікарня № 2»       | Комунальне некомерційне підприємство "Лікарня №2"       | true
            СФГ «Нива»              | Селянське (фермерське) господарство "Нива"              | true
            СТОВ «Нива»             | Сільськогосподарське товариство з обмеженою відповідальністю Нива | true
            КНП «Лікарня № 2»       | КНП «Лікарня № 3»                                       | false
            ТОВ «Верба»             | ТОВ «Верба-Агро»                                        | false
            ТОВ «Товар»             | ТОВ «Ар»                                                | false
            ТОВ «АТ»                | ТОВ «ПП»                                                | false
            """)
    void aNameIsTheSameInAnySpellingAndLegalForm(String one, String other, boolean same) {
        assertThat(CompanyNameMatcher.same(one, other)).isEqualTo(same);
    }
}
