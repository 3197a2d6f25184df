package org.solvencywatch.web.upload;

import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.web.shared.HttpException;

/** The room that all held uploads share: bytes on disk, and filings, each of which takes some heap. Thread-safe. */
final class SpoolBudget {
    private final int maxFilings;
    private final int megabytes;
    private int filings;
    private long bytes;

    SpoolBudget(int maxFilings, int megabytes) {
        this.maxFilings = maxFilings;
        this.megabytes = megabytes;
    }

    /** Takes the room for one filing. */
    synchronized void take(int size) {
        if (filings == maxFilings || bytes + size > (long) megabytes << 20) {
            throw new HttpException(
                    413,
                    "All uploads that wait to be checked can hold {} filings and {} MB together. Publish or discard those that wait, or send this one in parts.",
                    "Усі завантаження, що очікують перевірки, разом можуть містити до {} звітів і {} МБ. Опублікуйте або скасуйте ті, що очікують, чи надішліть файли частинами.",
                    NumberText.whole(maxFilings),
                    megabytes);
        }
        filings++;
        bytes += size;
    }

    synchronized void release(int freedFilings, long freedBytes) {
        filings -= freedFilings;
        bytes -= freedBytes;
    }
}
