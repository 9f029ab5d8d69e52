package io.tightbound.reporter.web;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.RawString;
import io.quarkus.qute.TemplateInstance;
import io.tightbound.reporter.api.Problem;
import java.util.List;

/** The templates, which the build checks against these types. Every value is escaped, but for a raw string. */
@CheckedTemplate(basePath = "")
public final class Views {

    public static final String HTML = "text/html;charset=UTF-8";

    private Views() {}

    public static native TemplateInstance problem(Problem problem);

    static native TemplateInstance jobs(JobList list, Choices choices);

    static native TemplateInstance job(JobRow job, RawString body, List<Link> downloads);

    static native TemplateInstance submitted(Receipt receipt);

    static native TemplateInstance studies(List<StudyRow> studies, List<String> shipped, List<Link> paging);

    static native TemplateInstance study(StudyRow study, StudyTables tables, ProfileChart chart);
}
