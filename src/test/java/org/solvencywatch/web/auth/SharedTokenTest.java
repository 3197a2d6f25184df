package org.solvencywatch.web.auth;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.solvencywatch.testing.TestFiling;

class SharedTokenTest {
    @Test
    void aPassIsGoodUntilItRunsOutAndOnlyForItsOwnToken() {
        SharedToken token = new SharedToken("a made-up token");
        String pass = token.cookieValue(TestFiling.NOW);
        assertThat(token.acceptsCookie(pass, TestFiling.NOW.plus(Duration.ofHours(11))))
                .isTrue();
        assertThat(token.acceptsCookie(pass, TestFiling.NOW.plus(Duration.ofHours(12))))
                .isFalse();
        assertThat(token.acceptsCookie("9" + pass, TestFiling.NOW)).isFalse();
        assertThat(token.acceptsCookie("a made-up token", TestFiling.NOW)).isFalse();
        assertThat(new SharedToken("another").acceptsCookie(pass, TestFiling.NOW))
                .isFalse();
    }
}
