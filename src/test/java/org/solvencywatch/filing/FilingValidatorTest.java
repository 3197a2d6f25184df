package org.solvencywatch.filing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.solvencywatch.testing.TestFiling.NOW;
import static org.solvencywatch.testing.TestFiling.SOUND;
import static org.solvencywatch.testing.TestFiling.report;

import java.time.Instant;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.solvencywatch.testing.Wording;

class FilingValidatorTest {
    static Stream<Arguments> badFilings() {
        return Stream.of(
                invalid(RejectionReason.NO_COMPANY_ID, "company_id", it -> it.companyId(null)),
                invalid(RejectionReason.NO_COMPANY_ID, "company_id", it -> it.companyId("  ")),
                invalid(RejectionReason.BAD_COMPANY_ID, "a/b", it -> it.companyId("a/b")),
                invalid(RejectionReason.BAD_COMPANY_ID, "32", it -> it.companyId("1".repeat(33))),
                invalid(RejectionReason.BAD_PERIOD, "quarter is 0", it -> it.quarter(0)),
                invalid(RejectionReason.BAD_PERIOD, "quarter is 5", it -> it.quarter(5)),
                invalid(RejectionReason.BAD_PERIOD, "year is 25", it -> it.year(25)),
                invalid(RejectionReason.BAD_PERIOD, "year", it -> it.year(Integer.MAX_VALUE)),
                invalid(
                        RejectionReason.PERIOD_NOT_ENDED,
                        "2026-06-30",
                        it -> it.year(2026).quarter(2)),
                invalid(RejectionReason.BAD_VERSION, "revision", it -> it.revision(-1)),
                invalid(RejectionReason.BAD_VERSION, "filed_at", it -> it.filedAt(Instant.MAX)),
                invalid(
                        RejectionReason.NOT_FINITE,
                        "balance.current \"1165\" is NaN",
                        it -> it.current(Form.BALANCE).put("1165", Double.NaN)),
                invalid(
                        RejectionReason.NOT_FINITE,
                        "income.comparative",
                        it -> it.comparative(Form.INCOME).put("2000", Double.NEGATIVE_INFINITY)),
                invalid(RejectionReason.NOT_FINITE, "facts", it -> it.facts().put("x", Double.POSITIVE_INFINITY)),
                invalid(
                        RejectionReason.TOO_LARGE,
                        "1165",
                        it -> it.current(Form.BALANCE).put("1165", -1e14)),
                invalid(RejectionReason.TOO_LARGE, "company_name", it -> it.companyName("я".repeat(1001))),
                invalid(RejectionReason.TOO_LARGE, "kved", it -> it.kved("я".repeat(1001))),
                invalid(RejectionReason.TOO_LARGE, "key", it -> it.facts().put("k".repeat(65), 1.0)),
                invalid(
                        RejectionReason.TOO_LARGE,
                        "301 entries",
                        it -> IntStream.range(0, 301)
                                .forEach(i -> it.current(Form.INCOME).put("k" + i, 1.0))),
                invalid(
                        RejectionReason.OLD_LINE_CODES,
                        "before 2013",
                        it -> it.current(Form.INCOME).put("035", 1.0)));
    }

    private static Arguments invalid(RejectionReason reason, String words, Consumer<RawFiling.Builder> damage) {
        return Arguments.of(
                reason, words, report("2025Q1").closing(SOUND).with(damage).sent());
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("badFilings")
    void aRefusalNamesThePlaceAndTheCause(RejectionReason reason, String words, RawFiling sent) {
        assertThatThrownBy(() -> FilingValidator.validate(sent, NOW))
                .isInstanceOfSatisfying(BadRecordException.class, error -> {
                    assertThat(error.reason()).isEqualTo(reason);
                    Wording.assertUkrainian(error.text());
                })
                .hasMessageContaining(words);
    }

    @Test
    void aFilingNeedsAStatementFactsOrAWithdrawal() {
        assertThatThrownBy(() -> FilingValidator.validate(
                        report("2025Q1").named("Name only", null).sent(), NOW))
                .isInstanceOfSatisfying(BadRecordException.class, error -> {
                    assertThat(error.reason()).isEqualTo(RejectionReason.EMPTY_FILING);
                    Wording.assertUkrainian(error.text());
                });
        assertThat(report("2025Q1").closing("").admitted().statements()).containsOnlyKeys(Form.BALANCE);
        assertThat(report("2025Q1")
                        .with(it -> it.facts().put("x", 0.0))
                        .admitted()
                        .facts())
                .hasSize(1);
        assertThat(report("2025Q1").withdrawn().admitted().withdrawn()).isTrue();
    }

    @Test
    void anArrivalBeforeThePeriodsEndIsNotBelieved() throws BadRecordException {
        RawFiling undated =
                report("2025Q1").closing(SOUND).with(it -> it.filedAt(null)).sent();
        Instant may = Instant.parse("2025-05-01T00:00:00Z");
        assertThat(FilingValidator.validate(undated, may, NOW).rank().time()).isEqualTo(may.toEpochMilli());
        assertThat(FilingValidator.validate(undated, Instant.EPOCH, NOW).rank().time())
                .isEqualTo(NOW.toEpochMilli());
    }
}
