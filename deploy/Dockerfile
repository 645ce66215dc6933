# One of the four services. From the root of the repository:
#   docker build -f deploy/Dockerfile --build-arg SERVICE=plan -t fairlift/plan:0.1.0 .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN mvn --batch-mode --no-transfer-progress -Dquick -Dmaven.test.skip --also-make \
    --projects services/ingestion,services/plan,services/rebalancing,services/transport package

# Not Alpine: OR-Tools needs glibc. It unpacks its libraries into /tmp, which must allow exec.
FROM eclipse-temurin:17-jre-noble
ARG SERVICE
COPY --from=build /source/services/${SERVICE}/target/quarkus-app /opt/fairlift
COPY deploy/ready /opt/fairlift/ready
USER 10001:10001
EXPOSE 8080
# A worker's solver is a second process. Compose and the manifests give each its own size of heap.
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=40", "-XX:+ExitOnOutOfMemoryError", "-jar", "/opt/fairlift/quarkus-run.jar"]
