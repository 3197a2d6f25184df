package org.solvencywatch.stream;

import java.util.List;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.ProducerFencedException;
import org.apache.kafka.common.protocol.Errors;
import org.solvencywatch.wire.UnavailableException;

/**
 * Recognises a transaction that the broker no longer knows, as after its id has expired or it has timed out. No data is
 * at fault, and a new producer can go on from the last commit.
 */
final class TransactionFailures {
    private static final List<Errors> LOST = List.of(
            Errors.INVALID_PRODUCER_ID_MAPPING,
            Errors.UNKNOWN_PRODUCER_ID,
            Errors.INVALID_PRODUCER_EPOCH,
            Errors.PRODUCER_FENCED,
            Errors.INVALID_TXN_STATE,
            Errors.TRANSACTION_ABORTABLE,
            Errors.OUT_OF_ORDER_SEQUENCE_NUMBER);

    private TransactionFailures() {}

    /** Checks messages as well as types: for some requests the producer throws a KafkaException that only quotes the error. */
    static boolean isLost(Throwable failure) {
        return UnavailableException.chainOf(failure).stream()
                .anyMatch(cause -> LOST.stream()
                        .anyMatch(error -> error.exception().getClass().isInstance(cause)
                                || (cause.getClass() == KafkaException.class
                                        && String.valueOf(cause.getMessage()).contains(error.message()))));
    }

    /** Kafka Streams answers fencing with a new producer and a rebalance. Any other failure ends the thread. */
    static KafkaException asFencedIfLost(KafkaException failure) {
        if (!isLost(failure)) {
            return failure;
        }
        KafkaException fenced = new ProducerFencedException("the transaction is lost");
        fenced.initCause(failure);
        return fenced;
    }
}
