package org.solvencywatch.readmodel.store;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Bands of total assets. They are not the law's classes, which need headcounts and a euro rate. */
public enum SizeBand {
    XS(1e3),
    S(1e4),
    M(1e5),
    L(1e6),
    XL(Double.POSITIVE_INFINITY);

    private final double below;

    SizeBand(double below) {
        this.below = below;
    }

    /** Null where the assets are not known. */
    public static @Nullable SizeBand of(@Nullable Double thousands) {
        return thousands == null
                ? null
                : Stream.of(values())
                        .filter(size -> thousands < size.below)
                        .findFirst()
                        .orElseThrow();
    }
}
