package org.solvencywatch.web.auth;

/**
 * The model of the page that asks for the token.
 *
 * @param next where to redirect afterwards
 */
public record SignInPage(String next, boolean refused) {}
