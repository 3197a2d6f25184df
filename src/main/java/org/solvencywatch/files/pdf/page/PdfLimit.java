package org.solvencywatch.files.pdf.page;

import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;

/** Limits on one PDF. Each is far above a real annual report, and together they fit a heap of 256 MB. */
enum PdfLimit {
    FILE_BYTES(64 << 20, "bytes", "байтів"),
    PAGES(2_000, "pages", "сторінок"),
    OBJECTS(300_000, "objects", "об’єктів"),
    VALUES(1_500_000, "values in its objects or on a page", "значень у його об’єктах або на одній сторінці"),
    STREAM_BYTES(32 << 20, "bytes in one part, unpacked", "байтів в одній розпакованій частині"),
    UNPACKED_BYTES(512 << 20, "bytes, unpacked", "байтів після розпакування"),
    NESTING(20, "levels of nesting", "рівнів вкладеності"),
    SAVED_STATES(1_000, "nested drawing states", "вкладених станів малювання"),
    OPERATORS(20_000_000, "drawing commands", "команд малювання"),
    PAGE_CHARACTERS(50_000, "characters on a page", "символів на сторінці"),
    CHARACTERS(5_000_000, "characters", "символів");

    private final int most;
    private final String english;
    private final String ukrainian;

    PdfLimit(int most, String english, String ukrainian) {
        this.most = most;
        this.english = english;
        this.ukrainian = ukrainian;
    }

    int most() {
        return most;
    }

    Text text() {
        return Text.of(
                "the PDF has more than {} {}; save the pages of the forms as a file of their own",
                "документ PDF містить понад {} {}; збережіть сторінки з формами окремим файлом",
                NumberText.whole(most),
                Text.of(english, ukrainian));
    }
}
