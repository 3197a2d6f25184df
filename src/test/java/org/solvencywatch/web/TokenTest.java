package org.solvencywatch.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.solvencywatch.testing.Filings;

class TokenTest {
    @Test
    void aPassIsGoodUntilItRunsOutAndOnlyForItsOwnToken() {
        Token token = new Token("a made-up token");
        String pass = token.pass(Filings.NOW);
        assertThat(token.honours(pass, Filings.NOW.plus(Duration.ofHours(11)))).isTrue();
        assertThat(token.honours(pass, Filings.NOW.plus(Duration.ofHours(12)))).isFalse();
        assertThat(token.honours("9" + pass, Filings.NOW)).isFalse();
        assertThat(token.honours("a made-up token", Filings.NOW)).isFalse();
        assertThat(new Token("another").honours(pass, Filings.NOW)).isFalse();
    }
}
