package org.solvencywatch.wire;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.avro.Schema;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SchemasTest {
    @ParameterizedTest
    @EnumSource(Topic.class)
    void everyFieldIsDocumentedAndEveryEnumAndOptionHasADefault(Topic topic) {
        check(topic.schema());
    }

    private static void check(Schema type) {
        switch (type.getType()) {
            case RECORD ->
                type.getFields().forEach(field -> {
                    assertThat(field.doc()).as(field.name()).isNotBlank();
                    assertThat(field.hasDefaultValue() || !field.schema().isNullable())
                            .as(field.name())
                            .isTrue();
                    check(field.schema());
                });
            case UNION -> {
                assertThat(type.getTypes()).hasSize(2).first().matches(Schema::isNullable);
                check(type.getTypes().get(1));
            }
            case ENUM -> assertThat(type.getEnumDefault()).isEqualTo("UNRECOGNISED");
            case ARRAY -> check(type.getElementType());
            case MAP -> check(type.getValueType());
            default -> {}
        }
    }
}
