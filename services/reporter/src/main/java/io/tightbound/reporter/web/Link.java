package io.tightbound.reporter.web;

/** A link on a page. */
public record Link(String label, String address) {}
