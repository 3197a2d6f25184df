package org.solvencywatch.web.oidc;

import org.jspecify.annotations.Nullable;
import org.solvencywatch.desk.Actor;
import org.solvencywatch.web.shared.Role;

/**
 * A person or a program that the provider vouches for.
 *
 * @param role null where the provider gives none of the three
 */
public record ProviderUser(Actor actor, @Nullable Role role) {}
