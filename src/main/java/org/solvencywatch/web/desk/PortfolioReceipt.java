package org.solvencywatch.web.desk;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.solvencywatch.files.io.ReadErrorSink;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.web.shared.UploadReceipt;

/** What there is to say of the rows of a list of borrowers. The count is complete; each kind's list stops at a limit. */
public final class PortfolioReceipt implements ReadErrorSink {
    private final List<UploadReceipt.Remark> refusals = new ArrayList<>();
    private final List<UploadReceipt.Remark> notes = new ArrayList<>();
    private long refused;

    @Override
    public void refused(Text place, Text cause) {
        if (++refused <= UploadReceipt.LISTED) {
            refusals.add(new UploadReceipt.Remark(place, UploadReceipt.Kind.REFUSED, cause));
        }
    }

    @Override
    public void note(Text place, Text message) {
        if (notes.size() < UploadReceipt.LISTED) {
            notes.add(new UploadReceipt.Remark(place, UploadReceipt.Kind.NOTE, message));
        }
    }

    public long refusedRows() {
        return refused;
    }

    public List<UploadReceipt.Remark> remarks() {
        return Stream.concat(refusals.stream(), notes.stream()).toList();
    }

    public int status() {
        return refused > 0 ? 207 : 200;
    }
}
