package dev.proofload.server.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.proofload.server.Api;
import dev.proofload.server.RunningServer;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.reflect.Method;
import java.net.http.HttpRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Finds every route of the API in the code, and calls it as nobody and in each role. */
@QuarkusTest
class RoutesTest extends RunningServer {
    private record Route(String verb, String path, Method method) {
        Api.Reply call(Api caller) {
            Consumes takes = method.getAnnotation(Consumes.class);
            String type = takes == null || takes.value()[0].contains("*") ? "application/json" : takes.value()[0];
            return caller.send(
                    verb, path.replaceAll("\\{[^}]*}", "0"), HttpRequest.BodyPublishers.noBody(), "Content-Type", type);
        }

        List<String> roles() {
            RolesAllowed own = method.getAnnotation(RolesAllowed.class);
            RolesAllowed allowed = own == null ? method.getDeclaringClass().getAnnotation(RolesAllowed.class) : own;
            assertThat(allowed).as("the roles of %s", this).isNotNull();
            return List.of(allowed.value());
        }
    }

    @Test
    void eachRouteAdmitsItsRolesAndNobodyElse() {
        List<Route> routes = routes();
        long described = admin.read("/q/openapi?format=json")
                .get("paths")
                .valueStream()
                .mapToLong(JsonNode::size)
                .sum();
        assertThat(routes).isNotEmpty().hasSize((int) described);
        for (Route route : routes) {
            assertThat(route.call(admin.with(null)).refusal(401)).isEqualTo("unauthorized");
            assertThat(route.call(admin.with(Tokens.PREFIX + "unknown")).refusal(401))
                    .isEqualTo("unauthorized");
        }
        for (String role : Role.ALL) {
            Api caller = admin.as("walker", role);
            for (Route route : routes) {
                boolean admitted = role.equals(Role.ADMINISTRATOR)
                        || route.roles().contains(role)
                        || route.roles().contains(Role.VIEWER);
                int status = route.call(caller).status();
                assertThat(status).as("%s as %s", route, role).isNotEqualTo(401).isLessThan(500);
                assertThat(status != 403).as("%s admits %s", route, role).isEqualTo(admitted);
            }
        }
    }

    @Test
    void viewersChangeNothingAndPowersStayWithTheirRole() {
        Map<String, String> reserved = Map.of(
                "/api/v1/(tokens|audit|endpoints|backup).*",
                Role.ADMINISTRATOR,
                "/api/v1/(decisions|waivers).*",
                Role.REVIEWER,
                "/api/v1/submissions",
                Role.SUBMITTER);
        for (Route route : routes()) {
            boolean changes = !route.verb().equals("GET");
            assertThat(changes && route.roles().contains(Role.VIEWER))
                    .as("a viewer may %s", route)
                    .isFalse();
            reserved.forEach((paths, role) -> {
                if (route.path().matches(paths) && (changes || role.equals(Role.ADMINISTRATOR))) {
                    assertThat(route.roles()).as("the roles of %s", route).containsExactly(role);
                }
            });
        }
    }

    @Test
    void onlyHealthAndTheDescriptionAreOpen() {
        Api nobody = admin.with(null);
        assertThat(nobody.read("/q/health/ready").get("status").asText()).isEqualTo("UP");
        nobody.get("/q/health").expect(200);
        nobody.get("/q/openapi").expect(200);
        nobody.get("/q/metrics").expect(401);
        assertThat(admin.as("monitor", Role.VIEWER)
                        .get("/q/metrics")
                        .expect(200)
                        .text())
                .contains("proofload_submissions_unfinished");
    }

    private static List<Route> routes() {
        var routes = new ArrayList<Route>();
        for (JavaClass found : new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                .importPackages("dev.proofload.server")) {
            if (found.isAnnotatedWith(Path.class)) {
                Stream.of(found.reflect().getMethods())
                        .flatMap(RoutesTest::routes)
                        .forEach(routes::add);
            }
        }
        return routes.stream().filter(route -> route.path().startsWith("/api/")).toList();
    }

    private static Stream<Route> routes(Method method) {
        String path = Stream.of(method.getDeclaringClass().getAnnotation(Path.class), method.getAnnotation(Path.class))
                .filter(Objects::nonNull)
                .map(part -> "/" + part.value())
                .collect(Collectors.joining())
                .replaceAll("/+", "/");
        return Stream.of(method.getAnnotations())
                .map(annotation -> annotation.annotationType().getAnnotation(HttpMethod.class))
                .filter(Objects::nonNull)
                .map(verb -> new Route(verb.value(), path, method));
    }
}
