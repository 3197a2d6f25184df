package org.solvencywatch.web.auth;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.i18n.Text;

/**
 * The model of the page that offers the ways to sign in.
 *
 * @param next the page to show afterwards
 * @param providerUrl where a sign-in through the provider begins; null if there is no provider
 * @param notice why the last try failed
 */
public record SignInPage(
        String next,
        boolean takesToken,
        @Nullable String providerUrl,
        @Nullable Text notice) {
    public String urlIn(String language) {
        return SignInRoutes.SIGN_IN + "?lang=" + language + "&next=" + URLEncoder.encode(next, UTF_8);
    }
}
