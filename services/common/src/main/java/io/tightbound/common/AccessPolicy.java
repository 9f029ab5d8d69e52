package io.tightbound.common;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Base64;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Decides who may use a service's HTTP port.
 *
 * <p>With a token, every request but a probe or a metrics scrape must carry it. Without one, the service listens on
 * loopback only and answers only to a loopback name, so that a page cannot reach it by rebinding a name of its own.
 * Either way a browser may not change anything on behalf of another site.
 */
final class AccessPolicy {

    private static final Pattern OPEN_PATH = Pattern.compile("/q/(metrics|health(/(live|ready|started))?)");
    private static final Pattern LOOPBACK_HOST =
            Pattern.compile("(localhost|127(\\.\\d{1,3}){3}|\\[::1])(:\\d+)?", Pattern.CASE_INSENSITIVE);
    private static final Set<String> SAFE_METHODS = Set.of("GET", "HEAD", "OPTIONS");

    /** The parts of a request that the decision needs; a header that is absent is null. */
    record Request(
            String method,
            String path,
            @Nullable String host,
            @Nullable String authorization,
            @Nullable String origin,
            @Nullable String fetchSite) {}

    enum Verdict {
        ALLOWED,
        NO_TOKEN,
        FOREIGN_HOST,
        FOREIGN_SITE
    }

    private final byte @Nullable [] token;

    /** @throws IllegalStateException if other machines could reach the address and there is no token */
    AccessPolicy(String bindAddress, @Nullable String token) {
        this.token = token == null || token.isBlank() ? null : token.strip().getBytes(StandardCharsets.UTF_8);
        if (this.token == null && !isLoopback(bindAddress)) {
            throw new IllegalStateException("Refusing to serve HTTP on " + bindAddress
                    + " without a token: set TIGHTBOUND_TOKEN, or set QUARKUS_HTTP_HOST to 127.0.0.1");
        }
    }

    Verdict judge(Request request) {
        if (SAFE_METHODS.contains(request.method())
                && OPEN_PATH.matcher(request.path()).matches()) {
            return Verdict.ALLOWED;
        }
        if (token != null && !MessageDigest.isEqual(presented(request.authorization()), token)) {
            return Verdict.NO_TOKEN;
        }
        if (token == null
                && request.host() != null
                && !LOOPBACK_HOST.matcher(request.host()).matches()) {
            return Verdict.FOREIGN_HOST;
        }
        return SAFE_METHODS.contains(request.method()) || isOwnSite(request) ? Verdict.ALLOWED : Verdict.FOREIGN_SITE;
    }

    /** A browser names the site that made the request. Other clients send neither header. */
    private static boolean isOwnSite(Request request) {
        if (request.fetchSite() != null) {
            return request.fetchSite().equals("same-origin")
                    || request.fetchSite().equals("none");
        }
        return request.origin() == null
                || request.origin().equalsIgnoreCase("http://" + request.host())
                || request.origin().equalsIgnoreCase("https://" + request.host());
    }

    /** A bearer token, or the password of basic authentication, which is the kind that a browser can ask for. */
    private static byte[] presented(@Nullable String authorization) {
        int space = authorization == null ? -1 : authorization.indexOf(' ');
        if (authorization == null || space < 0) {
            return new byte[0];
        }
        String credentials = authorization.substring(space + 1).strip();
        return switch (authorization.substring(0, space).toLowerCase(Locale.ROOT)) {
            case "bearer" -> credentials.getBytes(StandardCharsets.UTF_8);
            case "basic" -> password(credentials);
            default -> new byte[0];
        };
    }

    private static byte[] password(String credentials) {
        try {
            byte[] pair = Base64.getDecoder().decode(credentials);
            int colon = new String(pair, StandardCharsets.ISO_8859_1).indexOf(':');
            return colon < 0 ? new byte[0] : Arrays.copyOfRange(pair, colon + 1, pair.length);
        } catch (IllegalArgumentException notBase64) {
            return new byte[0];
        }
    }

    private static boolean isLoopback(String address) {
        try {
            return Arrays.stream(InetAddress.getAllByName(address)).allMatch(InetAddress::isLoopbackAddress);
        } catch (UnknownHostException e) {
            return false;
        }
    }
}
