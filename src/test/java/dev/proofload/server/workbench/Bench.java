package dev.proofload.server.workbench;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.proofload.server.Api;
import dev.proofload.server.Shells;
import dev.proofload.server.access.Role;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.Map;
import java.util.UUID;

/**
 * Works the workbench through its API, as an author and a colleague. Its pack asks for a least wall, of its own designs
 * alone, as the store holds those of other tests too.
 */
public final class Bench implements AutoCloseable {
    public static final String RULE = "works/least-wall";
    public static final String RULES = "rules/works/walls.drl";
    public static final String TABLE = "standards/works/walls.csv";

    public final Api author;
    public final Api colleague;
    public final String prefix = "W-" + UUID.randomUUID().toString().substring(0, 4) + "-";

    private final Api admin;
    private final JsonNode first;

    public Bench(Api admin) {
        this.admin = admin;
        author = admin.as("author", Role.RULE_AUTHOR, Role.SUBMITTER);
        colleague = admin.as("colleague", Role.RULE_AUTHOR, Role.REVIEWER);
        first = active();
    }

    public JsonNode active() {
        return admin.read("/api/v1/rule-versions?limit=1").at("/items/0");
    }

    /** Returns the draft's route. */
    public String start() {
        return "/api/v1/drafts/"
                + author.post("/api/v1/drafts", Map.of("title", "Least walls"))
                        .expect(201)
                        .json()
                        .get("id");
    }

    public Api.Reply put(String draft, String path, String text, String... headers) {
        return author.send("PUT", draft + "/files/" + path, BodyPublishers.ofString(text), headers);
    }

    public static String table(int shell) {
        return "part,leastWall [mm]\nshell," + shell + "\nhead,6\nskirt,5\npipe,3\n";
    }

    public String rules() {
        return """
                rule "works/least-wall"
                    @clause("4.2")
                    @title("Least wall for handling")
                when
                    VesselShell( t : thickness, startsWith(design, "%s") )
                then
                    check.require("lookup('works/walls', 'leastWall', row.part == 'shell') <= t");
                end
                """.formatted(prefix);
    }

    /** A draft that adds the pack, with a least wall of so many millimetres. */
    public String startPack(int leastWall) {
        String draft = start();
        put(draft, "rules/works/pack.yaml", "title: Works standard\nuse: always\n")
                .expect(200);
        put(draft, RULES, rules()).expect(200);
        put(draft, TABLE, table(leastWall)).expect(200);
        return draft;
    }

    public JsonNode impact(String draft) {
        author.post(draft + "/impact", Map.of()).expect(202);
        return await().atMost(Api.PATIENCE)
                .pollInSameThread()
                .until(
                        () -> author.read(draft + "/impact"),
                        report -> report.at("/impact/state").asText().matches("DONE|ERROR"));
    }

    public String files(String draft) {
        return author.read(draft).at("/draft/files").asText();
    }

    public Api.Reply agree(Api who, String draft) {
        return who.post(draft + "/agreement", Map.of("files", files(draft)));
    }

    public Api.Reply publish(String draft) {
        return author.post(draft + "/publication", Map.of("files", files(draft), "reason", "Dents in transport"));
    }

    /** Takes a draft through every step, and returns its version. */
    public JsonNode release(String draft) {
        impact(draft);
        agree(colleague, draft).expect(200);
        return publish(draft).expect(201).json();
    }

    public Api.Reply rollBack(JsonNode version) {
        return author.post(
                "/api/v1/rule-versions/" + version.get("id") + "/rollback",
                Map.of("replacing", active().get("id"), "reason", "Too strict"));
    }

    public String design(String name, String wall) {
        return Shells.design(prefix + name, "A", wall);
    }

    public void approve(String name) {
        colleague.decide(admin.gate(prefix + name, "A"), "APPROVED").expect(201);
    }

    /** Puts back the rules that were active. */
    @Override
    public void close() {
        if (!active().get("files").equals(first.get("files"))) {
            rollBack(first).expect(201);
        }
    }
}
