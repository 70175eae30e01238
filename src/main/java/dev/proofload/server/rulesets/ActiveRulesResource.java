package dev.proofload.server.rulesets;

import dev.proofload.server.access.Role;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Tells which rules judge new work. */
@Path("/api/v1/active-rules")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed(Role.VIEWER)
public class ActiveRulesResource {
    private final RuleSets ruleSets;

    /** The active rule set, and the packs that the operator requires. */
    public record ActiveRules(String digest, Instant since, List<String> required) {}

    ActiveRulesResource(RuleSets ruleSets) {
        this.ruleSets = ruleSets;
    }

    @GET
    @Operation(summary = "The rule set that judges new work")
    public ActiveRules active() {
        Activation active = ruleSets.active();
        return new ActiveRules(active.digest(), active.at(), ruleSets.required(List.of()));
    }
}
