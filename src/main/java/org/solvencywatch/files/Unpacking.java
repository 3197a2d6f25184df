package org.solvencywatch.files;

import java.io.IOException;
import java.io.InputStream;

/** Keeps count of what one file unpacks to, through all of its nested archives, and stops a bomb. */
final class Unpacking {
    /** So that a multitude of empty members counts too. */
    private static final int LEAST_MEMBER = 1 << 10;

    private static final int REREADINGS = 20;

    /** A limit on unpacking is passed. Whatever archives lie around the place are left too. */
    static final class Bomb extends IOException {
        private static final long serialVersionUID = 1L;

        Bomb(String cause) {
            super(cause);
        }
    }

    private final long most;
    private final String limit;
    private long unpacked;
    private long reread;

    Unpacking(long fileSize, long cap) {
        long byRatio = Bounds.HARMLESS_BYTES + Bounds.PACKING_RATIO * fileSize;
        this.most = Math.min(cap, byRatio);
        this.limit = cap < byRatio ? Bounds.spell(cap) : Bounds.PACKING_RATIO + " times its size";
    }

    /** Asked before a member is unpacked; no more than its declared size is ever taken from it. */
    void admit(long size, long packed) throws Bomb {
        requireLikely(size, packed);
        take(Math.max(size, LEAST_MEMBER));
    }

    static void requireLikely(long size, long packed) throws Bomb {
        if (size > Bounds.HARMLESS_BYTES && size / Bounds.PACKING_RATIO > packed) {
            throw new Bomb("it unpacks to over " + Bounds.PACKING_RATIO
                    + " times its size, as a zip bomb does; if it is sound, unpack it first");
        }
    }

    void take(long bytes) throws Bomb {
        unpacked += Math.min(bytes, most + 1);
        if (isSpent()) {
            throw new Bomb("the file unpacks to more than " + limit + ", the limit; the rest of it is not read");
        }
    }

    boolean isSpent() {
        return unpacked > most;
    }

    long unpacked() {
        return unpacked;
    }

    /** Packed bytes have no index, so going back in them means unpacking from the start once more. */
    Content.Opener bySkipping(Content.Opener packed) {
        return offset -> {
            reread += offset;
            if (reread > Bounds.HARMLESS_BYTES + REREADINGS * unpacked) {
                throw new Bomb("it cannot be read in order from inside another archive; unpack the outer one first");
            }
            InputStream in = packed.from(0);
            try {
                in.skipNBytes(offset);
                return in;
            } catch (IOException e) {
                in.close();
                throw e;
            }
        };
    }
}
