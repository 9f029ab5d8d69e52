# The image of one service. From the repository's root:
#   docker build -f infra/images/Dockerfile --build-arg SERVICE=milp -t tightbound/milp:0.1.0 .

# Built here, not copied in, because the build picks the solver's library for the platform that it runs on.
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN --mount=type=cache,target=/root/.m2,sharing=locked \
    mvn --batch-mode --quiet -Dquick -Dmaven.test.skip -am package \
    -pl services/generator,services/presolve,services/heuristic,services/milp,services/reporter

FROM eclipse-temurin:17-jre
ARG SERVICE
WORKDIR /opt/tightbound
COPY --from=build /source/services/${SERVICE}/target/quarkus-app app
COPY instances instances
COPY --chmod=755 infra/images/healthcheck healthcheck

# Only /tmp needs to be writable. The solver's library is unpacked there, so it must allow execution.
ENV QUARKUS_HTTP_HOST=0.0.0.0
ENV QUARKUS_HTTP_PORT=8080
ENV XDG_CACHE_HOME=/tmp/cache
USER 10001:10001
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=10s --start-period=60s CMD ["/opt/tightbound/healthcheck"]

# The options are not in JAVA_TOOL_OPTIONS, where the solver process would inherit them and lose its optimising
# compiler. That process takes up to 40% of the memory for its heap, and HiGHS takes from the rest.
ENTRYPOINT ["java", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-Xms32m", "-XX:MaxRAMPercentage=35", \
    "-XX:+ExitOnOutOfMemoryError", "-Dtightbound.home=/opt/tightbound", "-jar", "app/quarkus-run.jar"]
