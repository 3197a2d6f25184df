package org.solvencywatch.stream;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.ProducerFencedException;
import org.apache.kafka.common.protocol.Errors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransactionFailuresTest {
    @ParameterizedTest
    @CsvSource({
        "INVALID_PRODUCER_ID_MAPPING, true",
        "UNKNOWN_PRODUCER_ID, true",
        "INVALID_TXN_STATE, true",
        "TRANSACTIONAL_ID_AUTHORIZATION_FAILED, false",
        "FENCED_INSTANCE_ID, false",
        "MESSAGE_TOO_LARGE, false"
    })
    void onlyALostTransactionCountsAsFencingWhetherItIsWrappedOrQuoted(Errors error, boolean lost) {
        for (KafkaException failure : new KafkaException[] {
            new KafkaException("in an error state", error.exception("other words")),
            new KafkaException("Unexpected error in TxnOffsetCommitResponse: " + error.message())
        }) {
            assertThat(TransactionFailures.asFencedIfLost(failure) instanceof ProducerFencedException)
                    .isEqualTo(lost);
        }
    }
}
