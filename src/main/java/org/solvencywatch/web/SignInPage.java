package org.solvencywatch.web;

/**
 * Asks for the token.
 *
 * @param next where to go afterwards
 */
public record SignInPage(String next, boolean refused) {}
