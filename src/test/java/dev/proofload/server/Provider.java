package dev.proofload.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpServer;
import io.netty.handler.codec.http.QueryStringDecoder;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.RsaJsonWebKey;
import org.jose4j.jwk.RsaJwkGenerator;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.lang.JoseException;

/** A company's OpenID Connect provider, on loopback. */
public final class Provider implements AutoCloseable {
    private final HttpServer http;
    private final RsaJsonWebKey key;
    private volatile String idToken = "";

    public Provider() {
        try {
            key = RsaJwkGenerator.generateJwk(2048);
            key.setKeyId("only");
            http = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException | JoseException e) {
            throw new IllegalStateException(e);
        }
        serve("/keys", new JsonWebKeySet(key).toJson());
        serve(
                "/.well-known/openid-configuration",
                Api.JSON
                        .valueToTree(Map.of(
                                "issuer",
                                issuer(),
                                "jwks_uri",
                                issuer() + "/keys",
                                "authorization_endpoint",
                                issuer() + "/authorize",
                                "token_endpoint",
                                issuer() + "/token"))
                        .toString());
        serveCodeFlow();
        http.start();
    }

    public String issuer() {
        return "http://127.0.0.1:" + http.getAddress().getPort();
    }

    /** The claims of a good token for this server, to change and then sign. */
    public ObjectNode claims(String user, String... groups) {
        long now = Instant.now().getEpochSecond();
        return Api.JSON.valueToTree(Map.of(
                "iss",
                issuer(),
                "aud",
                "proofload",
                "sub",
                "id-" + user,
                "preferred_username",
                user,
                "groups",
                List.of(groups),
                "iat",
                now,
                "exp",
                now + 3600));
    }

    public String sign(ObjectNode claims) {
        var token = new JsonWebSignature();
        token.setPayload(claims.toString());
        token.setKey(key.getPrivateKey());
        token.setKeyIdHeaderValue(key.getKeyId());
        token.setAlgorithmHeaderValue("RS256");
        try {
            return token.getCompactSerialization();
        } catch (JoseException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Whom the provider vouches for when a browser comes by. */
    public void signInNext(ObjectNode claims) {
        idToken = sign(claims);
    }

    private void serveCodeFlow() {
        http.createContext("/authorize", exchange -> {
            Map<String, List<String>> query = new QueryStringDecoder(exchange.getRequestURI()).parameters();
            exchange.getResponseHeaders()
                    .add(
                            "Location",
                            query.get("redirect_uri").get(0) + "?code=once&state="
                                    + Api.encoded(query.get("state").get(0)));
            exchange.sendResponseHeaders(302, -1);
            exchange.close();
        });
        serve(
                "/token",
                () -> Api.JSON
                        .valueToTree(Map.of("id_token", idToken, "access_token", "opaque", "token_type", "Bearer"))
                        .toString());
    }

    private void serve(String path, String json) {
        serve(path, () -> json);
    }

    private void serve(String path, Supplier<String> json) {
        http.createContext(path, exchange -> {
            exchange.getResponseHeaders().add("Content-Type", "application/json");
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write(json.get().getBytes(UTF_8));
            exchange.close();
        });
    }

    @Override
    public void close() {
        http.stop(0);
    }
}
