package dev.proofload.server.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proofload.server.Api;
import dev.proofload.server.RunningServer;
import dev.proofload.server.access.Role;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PageAccessTest extends RunningServer {
    private static final List<String> CHECKERS = List.of(Role.SUBMITTER, Role.REVIEWER, Role.RULE_AUTHOR);

    private static final Map<List<String>, List<String>> ROUTES_BY_ROLES = Map.of(
            Role.ALL,
            List.of(
                    "GET /",
                    "GET /examples/0",
                    "GET /submissions",
                    "GET /submissions/0",
                    "GET /submissions/0/progress",
                    "GET /designs",
                    "GET /designs/0",
                    "GET /designs/0/history",
                    "GET /review"),
            CHECKERS,
            List.of("POST /check", "GET /forms/0", "POST /forms/0", "POST /forms/0/check"),
            List.of(Role.SUBMITTER),
            List.of("POST /submit", "POST /forms/0/submit"),
            List.of(Role.REVIEWER),
            List.of("POST /designs/0/decisions", "POST /designs/0/waivers", "POST /designs/0/waivers/0/revoke"),
            List.of(Role.ADMINISTRATOR),
            List.of(
                    "GET /admin/tokens",
                    "POST /admin/tokens",
                    "POST /admin/tokens/0/revoke",
                    "GET /admin/endpoints",
                    "POST /admin/endpoints",
                    "GET /admin/endpoints/0",
                    "POST /admin/endpoints/0/remove",
                    "GET /admin/audit"));

    @Test
    void eachPageAdmitsItsRolesAndNobodyElse() {
        ROUTES_BY_ROLES.values().stream()
                .flatMap(List::stream)
                .forEach(route ->
                        assertThat(status(admin.with(null), route)).as(route).isEqualTo(401));
        for (String role : Role.ALL) {
            Api caller = admin.as("walker", role);
            ROUTES_BY_ROLES.forEach((roles, routes) -> routes.forEach(route -> {
                int status = status(caller, route);
                assertThat(status).as("%s as %s", route, role).isNotEqualTo(401).isLessThan(500);
                assertThat(status != 403)
                        .as("%s admits %s", route, role)
                        .isEqualTo(roles.contains(role) || role.equals(Role.ADMINISTRATOR));
            }));
        }
    }

    private static int status(Api caller, String route) {
        String path = route.substring(route.indexOf('/'));
        return (route.startsWith("GET")
                        ? caller.get(path)
                        : caller.upload(path, "blank=", "Content-Type", "application/x-www-form-urlencoded"))
                .status();
    }
}
