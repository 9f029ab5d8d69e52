package io.tightbound.reporter.web;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;

/** Sends the browser on after a form, whether htmx or the browser itself posted it. */
final class Redirects {

    private Redirects() {}

    /** The address stays relative, so that it holds behind any proxy. */
    static Response to(String address, HttpHeaders request) {
        return request.getHeaderString("HX-Request") == null
                ? Response.status(Response.Status.SEE_OTHER)
                        .header(HttpHeaders.LOCATION, address)
                        .build()
                : Response.noContent().header("HX-Redirect", address).build();
    }
}
