package org.solvencywatch.filing;

import java.math.BigDecimal;
import java.util.Locale;
import org.solvencywatch.i18n.Text;

/** The unit that a file writes its amounts in. A filing's own amounts are always in thousands. */
public enum AmountUnit {
    HRYVNIAS(-3),
    THOUSANDS(0),
    MILLIONS(3);

    private final int shift;

    AmountUnit(int shift) {
        this.shift = shift;
    }

    public double toThousands(BigDecimal amount) {
        return (shift == 0 ? amount : amount.scaleByPowerOfTen(shift)).doubleValue();
    }

    public Text text() {
        return Text.of(
                toString(),
                switch (this) {
                    case HRYVNIAS -> "грн";
                    case THOUSANDS -> "тис. грн";
                    case MILLIONS -> "млн грн";
                });
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
