package org.solvencywatch.web.auth;

/** The model of the page that asks for the token, and then redirects to {@code next}. */
public record SignInPage(String next, boolean refused) {}
