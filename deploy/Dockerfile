# From the top of the repository: docker build -f deploy/Dockerfile -t solvency-watch .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /build
COPY .mvn .mvn
COPY pom.xml .
COPY schemas schemas
COPY src/main src/main
RUN mvn -B -q -Dquick -Dmaven.test.skip package

FROM eclipse-temurin:17-jre
RUN useradd --uid 10001 --no-create-home --shell /usr/sbin/nologin solvency \
    && install -d -o solvency -g solvency /data \
    && ln -s solvency/lib/solvency.jar /opt/solvency.jar
COPY --from=build /build/target/solvency.jar /opt/solvency/lib/solvency.jar
COPY plugins /opt/solvency/plugins
USER 10001
# This address needs SOLVENCY_HTTP_TOKEN. Half the memory is left to RocksDB and SQLite, which are outside the heap.
ENV SOLVENCY_DATA_DIR=/data SOLVENCY_HTTP_HOST=0.0.0.0 LC_ALL=C.UTF-8
VOLUME /data
EXPOSE 8080
# The second line is the launcher's limits on inlining, which spare the compiler most of its work.
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=50", "-XX:+ExitOnOutOfMemoryError", \
    "-XX:MaxInlineLevel=4", "-XX:FreqInlineSize=60", "-XX:InlineSmallCode=600", \
    "-cp", "/opt/solvency/lib/solvency.jar:/opt/solvency/plugins/*", "org.solvencywatch.cli.Main"]
CMD ["run"]
