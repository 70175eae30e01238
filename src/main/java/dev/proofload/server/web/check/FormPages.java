package dev.proofload.server.web.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.proofload.check.Checker;
import dev.proofload.design.ElementKind;
import dev.proofload.fields.Member;
import dev.proofload.kinds.Kinds;
import dev.proofload.result.Verdict;
import dev.proofload.rules.source.Pack;
import dev.proofload.rules.source.PackSet;
import dev.proofload.server.access.Role;
import dev.proofload.server.api.Given;
import dev.proofload.server.api.Refusal;
import dev.proofload.server.api.Upload;
import dev.proofload.server.rulesets.RuleSets;
import dev.proofload.server.submissions.Intake;
import dev.proofload.server.web.Redirect;
import dev.proofload.server.web.Visitor;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;

/** A form for one element of any kind, made from the kind's declaration. */
@Path("/forms/{kind}")
@Produces(MediaType.TEXT_HTML)
@RolesAllowed({Role.SUBMITTER, Role.REVIEWER, Role.RULE_AUTHOR})
public class FormPages {
    private final RuleSets ruleSets;
    private final Trials trials;
    private final Intake intake;
    private final Visitor visitor;

    /** A pack in one edition. */
    public record Standard(String name, String title, boolean byDefault) {}

    @CheckedTemplate(basePath = "web", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
    record KindForm(ElementKind kind, String fields, List<String> materials, List<Standard> standards)
            implements TemplateInstance {}

    FormPages(RuleSets ruleSets, Trials trials, Intake intake, Visitor visitor) {
        this.ruleSets = ruleSets;
        this.trials = trials;
        this.intake = intake;
        this.visitor = visitor;
    }

    @GET
    public TemplateInstance blank(@RestPath String kind) {
        var answers = new Answers(Map.of());
        for (Member member : kind(kind).fields().members().values()) {
            if (member.sort() == Member.Sort.LIST && member.required()) {
                answers = answers.adding(Answers.ELEMENT + member.name());
            }
        }
        return form(kind(kind), answers);
    }

    /** Adds an item to a list, or removes one. */
    @POST
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    public TemplateInstance reshape(@RestPath String kind, MultivaluedMap<String, String> typed) {
        var answers = new Answers(typed);
        String list = answers.text("add");
        return form(kind(kind), list.isEmpty() ? answers.removing(answers.text("remove")) : answers.adding(list));
    }

    @POST
    @Path("check")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    public TemplateInstance check(@RestPath String kind, MultivaluedMap<String, String> typed) {
        String file = new Answers(typed).file(kind(kind));
        return trials.check(upload(kind, file), visitor.units(), file);
    }

    /** A form with errors is not stored, so that they can be mended in place. */
    @POST
    @Path("submit")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @RolesAllowed(Role.SUBMITTER)
    public Response submit(@RestPath String kind, MultivaluedMap<String, String> typed) throws IOException {
        var answers = new Answers(typed);
        String file = answers.file(kind(kind));
        Trials.Trial trial = trials.check(upload(kind, file), visitor.units(), file);
        if (trial.verdict() == Verdict.INVALID) {
            return Response.status(422).entity(trial).build();
        }
        Given.name("design", answers.text("design"));
        String id = intake.submit(
                visitor.caller(), upload(kind, file), new Intake.Cover(answers.text("reference"), List.of(), null));
        return Redirect.fromHtmx("/submissions/" + id + "?onward=true");
    }

    private KindForm form(ElementKind kind, Answers answers) {
        Checker checker = ruleSets.activeChecker(List.of());
        PackSet packs = checker.rules().packs();
        return new KindForm(
                kind,
                FormFields.of(kind, answers, packs.tables()),
                checker.materials().names(),
                packs.packs().values().stream()
                        .filter(pack -> pack.use() != Pack.Use.ALWAYS)
                        .flatMap(FormPages::editions)
                        .toList());
    }

    private static Stream<Standard> editions(Pack pack) {
        boolean byDefault = pack.use() == Pack.Use.DEFAULT;
        return pack.editions().isEmpty()
                ? Stream.of(new Standard(pack.name(), pack.title(), byDefault))
                : pack.editions().stream()
                        .map(edition -> new Standard(
                                pack.name() + "@" + edition,
                                pack.title(),
                                byDefault && edition.equals(pack.defaultEdition())));
    }

    private static Upload upload(String kind, String file) {
        return Upload.of(new ByteArrayInputStream(file.getBytes(UTF_8)), kind + ".yaml", null);
    }

    private static ElementKind kind(String name) {
        return Optional.ofNullable(Kinds.all().get(name))
                .orElseThrow(() -> Refusal.notFound("kind of element named " + name));
    }
}
