package org.solvencywatch.web.page.filings;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.AmountUnit;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.web.shared.DisplayNames;
import org.solvencywatch.web.shared.UploadReceipt;
import org.solvencywatch.web.upload.ReportContent;
import org.solvencywatch.web.upload.UploadPreview;

/**
 * The model of the page that shows a held upload.
 *
 * @param notice what became of the last press of a button; null where there is nothing to say
 */
public record PreviewPage(
        String path, UploadPreview preview, @Nullable Text notice) {
    private static final int REMARKS_UNFOLDED = 10;

    /** A refusal is never folded away under a few receipt pages that were passed over. */
    public boolean foldsRemarks() {
        int most = preview.reading().count(UploadReceipt.Kind.REFUSED) > 0 ? 5 * REMARKS_UNFOLDED : REMARKS_UNFOLDED;
        return preview.reading().remarks().size() > most;
    }

    public static Text unitsRead(ReportContent content) {
        return Text.join(", ", content.units().stream().map(PreviewPage::nameOf).toList());
    }

    public static Text nameOf(AmountUnit unit) {
        return switch (unit) {
            case HRYVNIAS -> Text.of("hryvnias", "гривні");
            case THOUSANDS -> Text.of("thousands", "тисячі гривень");
            case MILLIONS -> Text.of("millions", "мільйони гривень");
        };
    }

    public static Text parts(ReportContent content) {
        List<Text> parts = new ArrayList<>();
        content.merged().inForce().keySet().forEach(form -> parts.add(DisplayNames.of(form)));
        if (!content.merged().factsInForce().isEmpty()) {
            parts.add(Text.of("Facts", "Додаткові відомості"));
        }
        return parts.isEmpty() ? Text.of("A withdrawal", "Відкликання") : Text.join(", ", parts);
    }

    public static Text places(ReportContent content) {
        Text first = Text.join("; ", content.places());
        int more = content.filings() - content.places().size();
        return more == 0 ? first : Text.of("{} and {} more", "{} і ще {}", first, NumberText.whole(more));
    }
}
