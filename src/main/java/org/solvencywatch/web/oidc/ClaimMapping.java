package org.solvencywatch.web.oidc;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.desk.Actor;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.web.shared.Role;

/**
 * Reads a user's name and role from the provider's claims.
 *
 * @param nameClaims the first of these that is present names the user
 * @param roles the role for each of the provider's names of groups or roles
 */
public record ClaimMapping(List<String> nameClaims, String rolesClaim, Map<String, Role> roles) {
    private static final int NAME_LENGTH = 100;

    ProviderUser user(String subject, Map<String, Object> claims) {
        String name = nameClaims.stream()
                .map(claim -> text(claims, claim))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse(SafeText.oneLine(subject));
        Role highest = groups(find(claims, rolesClaim))
                .filter(roles::containsKey)
                .map(roles::get)
                .max(Comparator.naturalOrder())
                .orElse(null);
        return new ProviderUser(new Actor(SafeText.cut(name, NAME_LENGTH), subject), highest);
    }

    boolean hasRolesClaim(Map<String, Object> claims) {
        return find(claims, rolesClaim) != null;
    }

    boolean hasPreferredName(Map<String, Object> claims) {
        return !text(claims, nameClaims.get(0)).isEmpty();
    }

    private Stream<String> groups(@Nullable Object claim) {
        if (claim instanceof String text) {
            return roles.containsKey(text)
                    ? Stream.of(text)
                    : Pattern.compile(" +").splitAsStream(text);
        }
        return claim instanceof List<?> list ? list.stream().map(String::valueOf) : Stream.empty();
    }

    private static String text(Map<String, Object> claims, String path) {
        return find(claims, path) instanceof String text
                ? SafeText.oneLine(text).strip()
                : "";
    }

    /** A dot either steps into an object or is part of a name, as in a URL, so each is tried both ways. */
    private static @Nullable Object find(Map<?, ?> object, String path) {
        Object found = object.get(path);
        for (int dot = path.indexOf('.'); found == null && dot >= 0; dot = path.indexOf('.', dot + 1)) {
            if (object.get(path.substring(0, dot)) instanceof Map<?, ?> inner) {
                found = find(inner, path.substring(dot + 1));
            }
        }
        return found;
    }
}
