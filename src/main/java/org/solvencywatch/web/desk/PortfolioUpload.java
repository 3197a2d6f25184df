package org.solvencywatch.web.desk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipException;
import org.solvencywatch.desk.Borrower;
import org.solvencywatch.desk.DeskChange;
import org.solvencywatch.desk.Portfolio;
import org.solvencywatch.desk.PortfolioName;
import org.solvencywatch.files.cell.OptionNaming;
import org.solvencywatch.files.cell.ReadOptions;
import org.solvencywatch.files.io.FileContent;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.files.io.UnreadableStreamException;
import org.solvencywatch.files.portfolio.BorrowerList;
import org.solvencywatch.files.portfolio.PortfolioFileReader;
import org.solvencywatch.files.portfolio.PortfolioOptions;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.web.shared.HttpException;
import org.solvencywatch.web.shared.RequestParams;
import org.solvencywatch.web.shared.UploadReceiver;
import org.solvencywatch.web.shared.UploadedFiles;

/** Saves the portfolio that a request holds: as JSON, a file, or a pasted list. */
public record PortfolioUpload(DeskRequest desk, PortfolioName name, OptionNaming naming) {
    public static final List<String> OPTIONS = List.of("unit", "decimal", "column");
    private static final int REPEATED_NAMED = 20;

    public static UploadReceiver receiver(int megabytes) {
        return new UploadReceiver(
                megabytes, Text.of("Keep only the codes and the exposures.", "Залиште лише коди й заборгованість."));
    }

    public static PortfolioName name(String text) {
        if (!PortfolioName.isWellFormed(text)) {
            throw new HttpException(
                    400, "{} will not do: {}.", "{} не підходить: {}.", SafeText.quote(text), PortfolioName.RULE);
        }
        return new PortfolioName(text);
    }

    /** Replaces the portfolio, unless the list cannot be read or has no company that can. */
    public PortfolioReceipt save(UploadReceiver receiver, UploadReceiver.Upload file, RequestParams params)
            throws IOException {
        desk.requireOn();
        PortfolioReceipt receipt = new PortfolioReceipt();
        Path copy = Files.createTempFile("solvency-upload-", null);
        try {
            receiver.save(file, copy);
            FileContent.use(
                    file.name(), copy, content -> save(read(content, params, receipt), content.name(), receipt));
        } catch (UnreadableException e) {
            throw notSaved(file.name(), e.text());
        } catch (UnreadableStreamException | EOFException | ZipException e) {
            throw notSaved(file.name(), UnreadableException.describe(e));
        } finally {
            Files.deleteIfExists(copy);
        }
        return receipt;
    }

    private BorrowerList read(FileContent content, RequestParams params, PortfolioReceipt receipt)
            throws IOException, UnreadableException {
        if (new String(content.first(FileContent.HEAD_BYTES), UTF_8).matches("(?s)\uFEFF?\\s*+[{\\[].*")) {
            if (OPTIONS.stream().anyMatch(option -> params.optional(option) != null)) {
                throw new UnreadableException(
                        "JSON is in thousands of hryvnias, and takes no options",
                        "JSON містить тисячі гривень і не має параметрів");
            }
            try (InputStream json = content.open()) {
                return PortfolioJsonReader.read(json);
            }
        }
        ReadOptions given = UploadedFiles.readOptions(params, naming);
        BorrowerList list = PortfolioFileReader.read(
                content,
                new PortfolioOptions(
                        given.unit(), given.decimal(), params.optional("column"), naming, Portfolio.MAX_COMPANIES),
                receipt);
        if (list.companies().isEmpty()) {
            throw receipt.refusedRows() > 0
                    ? notSaved(
                            receipt.remarks().get(0).place(),
                            receipt.remarks().get(0).message())
                    : notSaved(content.name(), Text.of("it lists no company", "у списку немає підприємств"));
        }
        return list;
    }

    private void save(BorrowerList list, Text place, PortfolioReceipt receipt) throws UnreadableException {
        if (list.companies().size() > Portfolio.MAX_COMPANIES) {
            throw BorrowerList.tooMany(Portfolio.MAX_COMPANIES);
        }
        List<Borrower> borrowers = new ArrayList<>();
        for (CompanyId company : list.companies()) {
            Double exposure = list.exposureOf(company);
            if (exposure != null && !Borrower.isExposure(exposure)) {
                throw new UnreadableException(
                        "the exposure to {} is over {} thousand hryvnias; is the unit right?",
                        "заборгованість {} перевищує {} тис. грн; чи правильна одиниця виміру?",
                        company,
                        NumberText.of(Borrower.MAX_EXPOSURE));
            }
            borrowers.add(new Borrower(company, exposure));
        }
        if (!list.repeated().isEmpty()) {
            receipt.note(
                    place,
                    Text.of(
                            "companies with several rows are listed once, with their exposures added up: {} ({}{})",
                            "підприємства з кількома рядками внесено один раз, а їхню заборгованість підсумовано: {} ({}{})",
                            NumberText.whole(list.repeated().size()),
                            list.repeated().stream()
                                    .limit(REPEATED_NAMED)
                                    .map(CompanyId::value)
                                    .collect(joining(", ")),
                            list.repeated().size() > REPEATED_NAMED ? ", …" : ""));
        }
        desk.record(List.of(new DeskChange.PortfolioSaved(name, borrowers)));
    }

    private static HttpException notSaved(Text place, Text cause) {
        return new HttpException(422, "Nothing was saved; {}: {}.", "Нічого не збережено; {}: {}.", place, cause);
    }
}
