package org.solvencywatch.notify.sender;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import org.jspecify.annotations.Nullable;

/** Reads the start of a response body, and hangs up on the rest. */
final class TruncatingBodySubscriber implements HttpResponse.BodySubscriber<String> {

    private static final int MAX_BYTES = 64 * 1024;

    private final CompletableFuture<String> body = new CompletableFuture<>();
    private final ByteBuffer kept = ByteBuffer.allocate(MAX_BYTES);
    private Flow.@Nullable Subscription source;

    @Override
    public CompletionStage<String> getBody() {
        return body;
    }

    @Override
    public void onSubscribe(Flow.Subscription subscription) {
        source = subscription;
        subscription.request(Long.MAX_VALUE);
    }

    @Override
    public void onNext(List<ByteBuffer> parts) {
        parts.forEach(part -> kept.put(part.slice(part.position(), Math.min(part.remaining(), kept.remaining()))));
        if (!kept.hasRemaining()) {
            onComplete();
            requireNonNull(source).cancel();
        }
    }

    @Override
    public void onError(Throwable failure) {
        body.completeExceptionally(failure);
    }

    @Override
    public void onComplete() {
        body.complete(UTF_8.decode(kept.duplicate().flip()).toString());
    }
}
