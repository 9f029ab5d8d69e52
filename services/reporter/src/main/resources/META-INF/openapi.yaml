openapi: 3.1.0
info:
  title: Tightbound
  version: 0.1.0
  description: >-
    Submit planning problems, and fetch checked plans with their bounds. The JSON Schemas of an instance, a result and a
    study are in schemas/json. Every error is a problem document (RFC 9457).
security:
  - {}
  - token: []
paths:
  /api/jobs:
    post:
      operationId: submitJob
      summary: Submit an instance
      description: >-
        Any body within the size limit becomes a job; bad input ends as a rejected result. The same id with the same
        content is one job.
      parameters:
        - name: Idempotency-Key
          in: header
          description: The job's id if the document gives none, which makes the request safe to repeat.
          schema: {type: string, minLength: 1, maxLength: 200}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Instance"}
      responses:
        "202": {$ref: "#/components/responses/Accepted"}
        "409": {$ref: "#/components/responses/Taken"}
        default: {$ref: "#/components/responses/Problem"}
    get:
      operationId: listJobs
      summary: List jobs, newest first
      parameters:
        - {name: status, in: query, schema: {$ref: "#/components/schemas/Status"}}
        - {name: problem, in: query, schema: {type: string}}
        - {name: method, in: query, schema: {type: string}}
        - {name: study, in: query, schema: {type: string}}
        - {name: q, in: query, description: "Part of the name or id, in any case.", schema: {type: string}}
        - {name: before, in: query, description: Where the previous page ended., schema: {type: integer, minimum: 1}}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 1000, default: 50}}
      responses:
        "200":
          description: One page.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Listing"}
        default: {$ref: "#/components/responses/Problem"}
  /api/jobs/{id}:
    parameters:
      - $ref: "#/components/parameters/Id"
    get:
      operationId: getJob
      summary: A job's result, or its best values so far
      responses:
        "200": {$ref: "#/components/responses/Job"}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      operationId: cancelJob
      summary: Cancel a job
      description: The status is 202 if the job was asked to stop, and 200 if it had already ended.
      responses:
        "200": {$ref: "#/components/responses/Job"}
        "202": {$ref: "#/components/responses/Job"}
        default: {$ref: "#/components/responses/Problem"}
  /api/jobs/{id}/events:
    parameters:
      - $ref: "#/components/parameters/Id"
    get:
      operationId: followJob
      summary: Follow a job
      responses:
        "200":
          description: >-
            A "progress" event with a JobSummary now and after each change, then one "result" event with the Result,
            which ends the stream.
          content:
            text/event-stream:
              schema: {type: string}
        default: {$ref: "#/components/responses/Problem"}
  /api/jobs/{id}/instance:
    parameters:
      - $ref: "#/components/parameters/Id"
    get:
      operationId: getInstance
      summary: The bytes that were submitted
      responses:
        "200":
          description: The instance. That of a rejected job need not be JSON.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Instance"}
        default: {$ref: "#/components/responses/Problem"}
  /api/jobs/{id}/progress:
    parameters:
      - $ref: "#/components/parameters/Id"
    get:
      operationId: getProgress
      summary: Every stage change, objective and bound so far
      responses:
        "200":
          description: In order of work time.
          content:
            application/json:
              schema: {type: array, items: {$ref: "#/components/schemas/Progress"}}
        default: {$ref: "#/components/responses/Problem"}
  /api/rejections:
    post:
      operationId: recordRejection
      summary: Store a file that the client could not read as a rejected job
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [message]
              additionalProperties: false
              properties:
                name: {type: string}
                path: {type: string}
                message: {type: string}
      responses:
        "202": {$ref: "#/components/responses/Accepted"}
        default: {$ref: "#/components/responses/Problem"}
  /api/studies:
    post:
      operationId: startStudy
      summary: Start a study, or resume one that was sent before
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              description: As in study.schema.json.
              required: [problem]
              properties:
                problem: {type: string}
              examples:
                - {problem: congested-knapsack, parameters: {customers: [100, 1000]}, seeds: 5, methods: [auto, gbd]}
      responses:
        "202": {$ref: "#/components/responses/Accepted"}
        "409": {$ref: "#/components/responses/Taken"}
        default: {$ref: "#/components/responses/Problem"}
  /api/studies/{id}:
    parameters:
      - $ref: "#/components/parameters/Id"
    get:
      operationId: getStudy
      summary: All that a study has shown so far
      responses:
        "200":
          description: The report.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/StudyReport"}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      operationId: cancelStudy
      summary: Cancel every run that has no result
      responses:
        "200": {$ref: "#/components/responses/StudyState"}
        "202": {$ref: "#/components/responses/StudyState"}
        default: {$ref: "#/components/responses/Problem"}
  /api/studies/{id}/progress:
    parameters:
      - $ref: "#/components/parameters/Id"
    get:
      operationId: getStudyProgress
      summary: How far a study has got
      responses:
        "200": {$ref: "#/components/responses/StudyState"}
        default: {$ref: "#/components/responses/Problem"}
  /api/studies/{id}/summary.csv:
    parameters:
      - $ref: "#/components/parameters/Id"
    get:
      operationId: getStudyCsv
      summary: A row for each class and method
      responses:
        "200": {description: The table., content: {text/csv: {schema: {type: string}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/studies/{id}/profile.csv:
    parameters:
      - $ref: "#/components/parameters/Id"
    get:
      operationId: getStudyProfile
      summary: The corners of the performance profile
      responses:
        "200": {description: The table., content: {text/csv: {schema: {type: string}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/studies/{id}/summary.md:
    parameters:
      - $ref: "#/components/parameters/Id"
    get:
      operationId: getStudyMarkdown
      summary: The summary, contradictions and profile as Markdown
      responses:
        "200": {description: The report., content: {text/markdown: {schema: {type: string}}}}
        default: {$ref: "#/components/responses/Problem"}
components:
  securitySchemes:
    token:
      type: http
      scheme: bearer
      description: The value of TIGHTBOUND_TOKEN, when the reporter has one.
  parameters:
    Id: {name: id, in: path, required: true, schema: {type: string, maxLength: 200}}
  responses:
    Accepted:
      description: Stored. Location says where to ask after it.
      headers:
        Location: {schema: {type: string}}
      content:
        application/json:
          schema: {type: object, required: [id], properties: {id: {type: string}}}
    Job:
      description: The result, or a summary while the status is queued or running.
      content:
        application/json:
          schema:
            oneOf:
              - $ref: "#/components/schemas/Result"
              - $ref: "#/components/schemas/JobSummary"
    StudyState:
      description: The study's state.
      content:
        application/json:
          schema: {$ref: "#/components/schemas/StudyState"}
    Taken:
      description: The id already holds other content, which stands.
      content:
        application/problem+json:
          schema: {$ref: "#/components/schemas/Problem"}
    Problem:
      description: >-
        400 a bad request, 401 no token, 403 another site or host name, 404 no such id, 413 too large, 503 PostgreSQL or
        Kafka is away.
      content:
        application/problem+json:
          schema: {$ref: "#/components/schemas/Problem"}
  schemas:
    Figure: {type: [number, "null"]}
    Label: {type: [string, "null"]}
    Status:
      type: string
      enum: [queued, running, optimal, feasible, infeasible, unbounded, unknown, cancelled, rejected, failed]
    Fault:
      type: object
      required: [path, message]
      properties:
        path: {type: string}
        message: {type: string}
    Problem:
      type: object
      required: [type, title, status, detail]
      properties:
        type: {type: string}
        title: {type: string}
        status: {type: integer}
        detail: {type: string}
        path: {type: string, description: The place in the body that is at fault.}
    Instance:
      type: object
      description: As in instance.schema.json.
      required: [problem]
      properties:
        problem: {type: string}
        id: {type: string}
        name: {type: string}
        options: {type: object}
      examples:
        - problem: congested-knapsack
          waitingCost: 10
          customers: [{arrivalRate: 3, revenue: 20}]
          levels: [{serviceRate: 5, cv: 1, fixedCost: 2}]
    Result:
      type: object
      description: As in result.schema.json.
      required: [id, status, objective, bound, gap, seconds, solution, warnings]
      properties:
        id: {type: string}
        name: {$ref: "#/components/schemas/Label"}
        study: {type: string}
        problem: {$ref: "#/components/schemas/Label"}
        method: {$ref: "#/components/schemas/Label"}
        status: {$ref: "#/components/schemas/Status"}
        objective: {$ref: "#/components/schemas/Figure"}
        bound: {$ref: "#/components/schemas/Figure"}
        gap: {$ref: "#/components/schemas/Figure"}
        seconds: {type: number}
        solution: {type: [object, "null"]}
        breakdown: {type: object}
        measures: {type: object}
        statistics: {type: object}
        warnings: {type: array, items: {type: string}}
        reason: {type: string}
        error: {$ref: "#/components/schemas/Fault"}
    JobSummary:
      type: object
      required: [id, status, stage, objective, bound, gap, seconds, cancelRequested, submittedAt, finishedAt]
      properties:
        id: {type: string}
        name: {$ref: "#/components/schemas/Label"}
        study: {$ref: "#/components/schemas/Label"}
        problem: {$ref: "#/components/schemas/Label"}
        method: {$ref: "#/components/schemas/Label"}
        status: {$ref: "#/components/schemas/Status"}
        stage: {type: [string, "null"], description: The stage that the job runs in or waits for.}
        objective: {$ref: "#/components/schemas/Figure"}
        bound: {$ref: "#/components/schemas/Figure"}
        gap: {$ref: "#/components/schemas/Figure"}
        seconds: {type: number}
        cancelRequested: {type: boolean}
        submittedAt: {type: string, format: date-time}
        finishedAt: {type: [string, "null"], format: date-time}
        error: {$ref: "#/components/schemas/Fault"}
    Listing:
      type: object
      required: [jobs, next]
      properties:
        jobs: {type: array, items: {$ref: "#/components/schemas/JobSummary"}}
        next: {type: [string, "null"], description: The address of the next page.}
    Progress:
      type: object
      required: [id, seconds, stage, objective, bound]
      properties:
        id: {type: string}
        seconds: {type: number}
        stage: {type: string, enum: [presolve, heuristic, milp]}
        objective: {$ref: "#/components/schemas/Figure"}
        bound: {$ref: "#/components/schemas/Figure"}
    StudyState:
      type: object
      required: [id, problem, status, runs, finished, submittedAt]
      properties:
        id: {type: string}
        name: {$ref: "#/components/schemas/Label"}
        description: {$ref: "#/components/schemas/Label"}
        problem: {type: string}
        status: {type: string, enum: [running, finished, rejected]}
        runs: {type: integer}
        finished: {type: integer}
        submittedAt: {type: string, format: date-time}
        error: {$ref: "#/components/schemas/Fault"}
    StudySummary:
      type: object
      required: [class, method, runs, finished, proved, withSolution, errors, seconds, gap, rootGap, deviation]
      properties:
        class: {type: string}
        method: {type: string}
        runs: {type: integer}
        finished: {type: integer}
        proved: {type: integer}
        withSolution: {type: integer}
        errors: {type: integer, description: "Runs that were rejected, failed or were cancelled."}
        seconds: {$ref: "#/components/schemas/Figure"}
        gap: {$ref: "#/components/schemas/Figure"}
        rootGap: {$ref: "#/components/schemas/Figure"}
        iterations: {$ref: "#/components/schemas/Figure"}
        nodes: {$ref: "#/components/schemas/Figure"}
        deviation: {$ref: "#/components/schemas/Figure"}
        contradictions: {type: integer}
    StudyRun:
      type: object
      properties:
        id: {type: string}
        class: {type: string}
        seed: {type: integer}
        method: {type: string}
        status: {$ref: "#/components/schemas/Status"}
        finished: {type: boolean}
        objective: {$ref: "#/components/schemas/Figure"}
        bound: {$ref: "#/components/schemas/Figure"}
        seconds: {type: number}
        contradicts: {type: boolean}
    StudyReport:
      allOf:
        - $ref: "#/components/schemas/StudyState"
        - type: object
          required: [summary, contradictions, profile]
          properties:
            summary: {type: array, items: {$ref: "#/components/schemas/StudySummary"}}
            contradictions:
              type: array
              items:
                type: object
                properties:
                  class: {type: string}
                  seed: {type: integer}
                  runs: {type: array, items: {$ref: "#/components/schemas/StudyRun"}}
            profile:
              type: object
              properties:
                instances: {type: integer}
                curves:
                  type: array
                  items:
                    type: object
                    properties:
                      method: {type: string}
                      steps:
                        type: array
                        items: {type: object, properties: {factor: {type: number}, share: {type: number}}}
