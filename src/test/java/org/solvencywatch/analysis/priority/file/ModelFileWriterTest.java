package org.solvencywatch.analysis.priority.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.solvencywatch.analysis.scoring.PriorityModel;
import org.solvencywatch.testing.TestModels;

class ModelFileWriterTest {
    @Test
    void whatIsWrittenReadsBackAsTheSameModel() {
        for (PriorityModel model : List.of(TestModels.FORMAT_1, TestModels.FORMAT_2, BuiltInPriorityModel.MODEL)) {
            assertThat(ModelFileReader.read(ModelFileWriter.write(model, List.of("A remark"))))
                    .isEqualTo(model);
        }
    }
}
