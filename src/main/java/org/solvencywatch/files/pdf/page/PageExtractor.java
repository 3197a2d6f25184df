package org.solvencywatch.files.pdf.page;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.pdfbox.contentstream.PDFStreamEngine;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.contentstream.operator.state.Concatenate;
import org.apache.pdfbox.contentstream.operator.state.Restore;
import org.apache.pdfbox.contentstream.operator.state.Save;
import org.apache.pdfbox.contentstream.operator.state.SetMatrix;
import org.apache.pdfbox.contentstream.operator.text.BeginText;
import org.apache.pdfbox.contentstream.operator.text.EndText;
import org.apache.pdfbox.contentstream.operator.text.MoveText;
import org.apache.pdfbox.contentstream.operator.text.MoveTextSetLeading;
import org.apache.pdfbox.contentstream.operator.text.NextLine;
import org.apache.pdfbox.contentstream.operator.text.SetCharSpacing;
import org.apache.pdfbox.contentstream.operator.text.SetFontAndSize;
import org.apache.pdfbox.contentstream.operator.text.SetTextHorizontalScaling;
import org.apache.pdfbox.contentstream.operator.text.SetTextLeading;
import org.apache.pdfbox.contentstream.operator.text.SetTextRenderingMode;
import org.apache.pdfbox.contentstream.operator.text.SetTextRise;
import org.apache.pdfbox.contentstream.operator.text.SetWordSpacing;
import org.apache.pdfbox.contentstream.operator.text.ShowText;
import org.apache.pdfbox.contentstream.operator.text.ShowTextAdjusted;
import org.apache.pdfbox.contentstream.operator.text.ShowTextLine;
import org.apache.pdfbox.contentstream.operator.text.ShowTextLineAndSpace;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType3Font;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.util.Matrix;
import org.apache.pdfbox.util.Vector;
import org.solvencywatch.files.grid.GridOrigin;

/** Collects the characters and lines that one page draws. It runs no script or action, and decodes no image. */
final class PageExtractor extends PDFStreamEngine {
    private static final Set<String> PATH_OPERATORS =
            Set.of("m", "l", "c", "v", "y", "re", "h", "S", "s", "f", "F", "f*", "B", "B*", "b", "b*", "n");
    private static final Rectangle2D EVERYWHERE = new Rectangle2D.Double(-1e9, -1e9, 2e9, 2e9);

    private final PdfBudget budget;
    private final GlyphDecoder decoder = new GlyphDecoder();
    private final PathCollector paths = new PathCollector();
    private final List<Glyph> glyphs = new ArrayList<>();
    private final Deque<Rectangle2D> savedClips = new ArrayDeque<>();
    private Rectangle2D clip = EVERYWHERE;
    private int invisible;
    private double imageArea;

    private PageExtractor(PdfBudget budget) {
        this.budget = budget;
        Stream.of(
                        new Concatenate(this),
                        new Save(this),
                        new Restore(this),
                        new SetMatrix(this),
                        new BeginText(this),
                        new EndText(this),
                        new MoveText(this),
                        new MoveTextSetLeading(this),
                        new NextLine(this),
                        new SetCharSpacing(this),
                        new SetWordSpacing(this),
                        new SetFontAndSize(this),
                        new SetTextHorizontalScaling(this),
                        new SetTextLeading(this),
                        new SetTextRenderingMode(this),
                        new SetTextRise(this),
                        new ShowText(this),
                        new ShowTextAdjusted(this),
                        new ShowTextLine(this),
                        new ShowTextLineAndSpace(this))
                .forEach(this::addOperator);
    }

    /** {@code recognised} is whether the file says that a program for character recognition made it. */
    static PageLayout extract(PDPage page, int number, boolean recognised, PdfBudget budget) throws IOException {
        long values = 0;
        for (Iterator<PDStream> parts = page.getContentStreams(); parts.hasNext(); ) {
            if (parts.next().getCOSObject() instanceof BoundedPdfStream part) {
                byte[] bytes = part.unpacked();
                values += BoundedPdfStream.values(bytes) + bytes.length / 32;
                budget.require(PdfLimit.VALUES, values);
            }
        }
        PageExtractor extractor = new PageExtractor(budget);
        extractor.processPage(page);
        extractor.clip = EVERYWHERE;
        for (PDAnnotation note : page.getAnnotations()) {
            budget.spend(PdfLimit.OPERATORS, 1);
            if (showsTypedText(note)) {
                extractor.showAnnotation(note);
            }
        }
        boolean scanned = extractor.imageArea
                > 0.5 * page.getCropBox().getWidth() * page.getCropBox().getHeight();
        boolean uncertain = recognised
                || scanned
                || extractor.invisible * 2 > extractor.glyphs.size()
                || extractor.decoder.hasGuessed();
        return PageLayout.of(
                number,
                GlyphDecoder.inCyrillic(extractor.glyphs),
                extractor.paths.lines(),
                uncertain ? GridOrigin.RECOGNISED_TEXT : GridOrigin.PAGE_TEXT,
                scanned);
    }

    /** A filled-in field, or text typed over the page, is part of what a reader sees. A signature's box is not. */
    private static boolean showsTypedText(PDAnnotation note) {
        return !note.isHidden()
                && !note.isNoView()
                && ("FreeText".equals(note.getSubtype())
                        || ("Widget".equals(note.getSubtype())
                                && !COSName.SIG.equals(note.getCOSObject().getCOSName(COSName.FT))));
    }

    @Override
    protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
        budget.spend(PdfLimit.OPERATORS, 1);
        String name = operator.getName();
        if (PATH_OPERATORS.contains(name)) {
            float[] numbers = new float[Math.min(operands.size(), 6)];
            for (int at = 0; at < numbers.length; at++) {
                numbers[at] = operands.get(at) instanceof COSNumber number ? number.floatValue() : 0;
            }
            paths.apply(name, numbers, getGraphicsState().getCurrentTransformationMatrix());
        } else if (name.equals("W") || name.equals("W*")) {
            Rectangle2D bounds = paths.bounds();
            clip = bounds == null ? clip : clip.createIntersection(bounds);
        } else if (name.equals("Do") && operands.size() == 1 && operands.get(0) instanceof COSName object) {
            draw(object);
        } else if (name.equals("BI")) {
            addImage();
        } else {
            super.processOperator(operator, operands);
        }
    }

    private void draw(COSName name) throws IOException {
        if (getResources().isImageXObject(name)) {
            addImage();
        } else if (getResources().getXObject(name) instanceof PDFormXObject form) {
            Rectangle2D outer = clip;
            int saved = savedClips.size();
            increaseLevel();
            budget.require(PdfLimit.NESTING, getLevel());
            budget.spend(PdfLimit.OPERATORS, 100);
            showForm(form);
            decreaseLevel();
            clip = outer;
            while (savedClips.size() > saved) {
                savedClips.pop();
            }
        }
    }

    private void addImage() {
        Matrix placed = getGraphicsState().getCurrentTransformationMatrix();
        imageArea += Math.abs(placed.getScaleX() * placed.getScaleY() - placed.getShearX() * placed.getShearY());
    }

    @Override
    public void saveGraphicsState() {
        savedClips.push(clip);
        budget.require(PdfLimit.SAVED_STATES, savedClips.size());
        super.saveGraphicsState();
    }

    @Override
    public void restoreGraphicsState() {
        clip = savedClips.isEmpty() ? clip : savedClips.pop();
        super.restoreGraphicsState();
    }

    @Override
    protected void showGlyph(Matrix placed, PDFont font, int code, Vector displacement) {
        budget.spend(PdfLimit.CHARACTERS, 1);
        budget.require(PdfLimit.PAGE_CHARACTERS, glyphs.size());
        double along = Math.hypot(placed.getScaleX(), placed.getShearY());
        double advance = displacement.getX() * along;
        // A Type 3 font has no em of its own, so its size is judged by the width of its characters.
        double size = font instanceof PDType3Font type3
                ? 2 * along * Math.abs(type3.getFontMatrix().getScaleX()) * type3.getAverageFontWidth()
                : Math.hypot(placed.getShearX(), placed.getScaleY());
        double x = placed.getTranslateX();
        double y = placed.getTranslateY();
        double angle = Math.atan2(placed.getShearY(), placed.getScaleX());
        if (size > 0.5 && size < 500 && Math.abs(x) + Math.abs(y) + Math.abs(advance) < 1e6) {
            double middleX = x + (advance * Math.cos(angle) - 0.6 * size * Math.sin(angle)) / 2;
            double middleY = y + (advance * Math.sin(angle) + 0.6 * size * Math.cos(angle)) / 2;
            boolean clipped = !clip.intersects(middleX - size / 4, middleY - size / 4, size / 2, size / 2);
            glyphs.add(new Glyph(decoder.text(font, code), x, y, advance, size, angle, clipped));
            invisible += getGraphicsState().getTextState().getRenderingMode() == RenderingMode.NEITHER ? 1 : 0;
        }
    }
}
