package org.solvencywatch.web.oidc;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.util.JSONObjectUtils;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvencywatch.desk.Actor;
import org.solvencywatch.web.shared.Role;

class ClaimMappingTest {
    private static final Map<String, Role> GROUPS =
            Map.of("staff", Role.VIEWER, "risk", Role.ANALYST, "ops", Role.ADMIN, "ops readers", Role.VIEWER);

    private static ProviderUser user(String rolesClaim, String json) throws Exception {
        return new ClaimMapping(List.of("preferred_username", "email"), rolesClaim, GROUPS)
                .user("s-1", JSONObjectUtils.parse(json.replace('`', '"')));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            roles                     | {`roles`: [`staff`, `other`, `risk`]}            | ANALYST
            roles                     | {`roles`: `ops`}                                 | ADMIN
            scope                     | {`scope`: `openid risk  staff`}                  | ANALYST
            roles                     | {`roles`: `ops readers`}                         | VIEWER
            roles                     | {`roles`: [`printer ops`, `OPS`, 1, null]}       |
            roles                     | {`roles`: {`ops`: false}}                        |
            roles                     | {`groups`: [`ops`]}                              |
            realm_access.roles        | {`realm_access`: {`roles`: [`risk`]}}            | ANALYST
            realm_access.roles        | {`realm_access`: `ops`}                          |
            https://example.org/roles | {`https://example.org/roles`: [`staff`]}         | VIEWER
            access.a.b.roles          | {`access`: {`a`: {}, `a.b`: {`roles`: [`ops`]}}} | ADMIN
            """)
    void theHighestRoleOfTheUsersGroupsCounts(String claim, String json, Role role) throws Exception {
        assertThat(user(claim, json).role()).isEqualTo(role);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {`preferred_username`: `analyst`, `email`: `analyst@example.org`} | analyst
            {`preferred_username`: ` `, `email`: `analyst@example.org`}       | analyst@example.org
            {`preferred_username`: 7}                                         | s-1
            {`preferred_username`: `two\\nlines`}                             | two lines
            """)
    void theFirstNameClaimThatIsPresentNamesTheUser(String json, String name) throws Exception {
        assertThat(user("roles", json).actor()).isEqualTo(new Actor(name, "s-1"));
    }
}
