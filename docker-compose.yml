# A trial on one machine; every port is on loopback. See docs/deployment.md.
#   export SOLVENCY_HTTP_TOKEN=$(openssl rand -hex 24) && docker compose up --build
x-solvency: &solvency
  build:
    context: .
    dockerfile: deploy/Dockerfile
  environment:
    SOLVENCY_BOOTSTRAP_SERVERS: kafka:19092
    SOLVENCY_REGISTRY_URL: http://schema-registry:8081
    SOLVENCY_HTTP_TOKEN: ${SOLVENCY_HTTP_TOKEN:-}
  depends_on:
    schema-registry:
      condition: service_healthy
  restart: on-failure:5
  stop_grace_period: 60s

services:
  kafka:
    image: apache/kafka:4.1.0
    entrypoint: [bash, /start-kafka.sh, /etc/kafka/docker/run]
    stop_grace_period: 60s
    ports: ["127.0.0.1:9092:9092"]
    environment:
      KAFKA_NODE_ID: 1
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: HOST://:9092,INSIDE://:19092,CONTROLLER://:19093
      KAFKA_ADVERTISED_LISTENERS: HOST://127.0.0.1:9092,INSIDE://kafka:19092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: HOST:PLAINTEXT,INSIDE:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_INTER_BROKER_LISTENER_NAME: INSIDE
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@kafka:19093
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: 1
      # The default, seven days, would forget which filings were processed while the trial is off.
      KAFKA_OFFSETS_RETENTION_MINUTES: 2147483647
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_LOG_DIRS: /var/lib/kafka/data
    volumes:
      - kafka:/var/lib/kafka/data
      - ./deploy/compose/start-kafka.sh:/start-kafka.sh:ro
    healthcheck:
      test: /opt/kafka/bin/kafka-topics.sh --bootstrap-server kafka:19092 --list
      interval: 10s
      timeout: 20s
      retries: 12

  schema-registry:
    image: confluentinc/cp-schema-registry:8.0.0
    ports: ["127.0.0.1:8081:8081"]
    environment:
      SCHEMA_REGISTRY_HOST_NAME: schema-registry
      SCHEMA_REGISTRY_LISTENERS: http://0.0.0.0:8081
      SCHEMA_REGISTRY_KAFKASTORE_BOOTSTRAP_SERVERS: kafka:19092
    depends_on:
      kafka:
        condition: service_healthy
    healthcheck:
      test: ["CMD", "bash", "-c", "exec 3<>/dev/tcp/127.0.0.1/8081"]
      interval: 5s
      retries: 24

  # Scale it with --scale processor=N. Each gets a volume of its own, from the image.
  processor:
    <<: *solvency
    command: [run, --no-console]

  console:
    <<: *solvency
    command: [console]
    ports: ["127.0.0.1:8080:8080"]
    volumes: ["console:/data"]

  prometheus:
    image: prom/prometheus:v3.5.0
    ports: ["127.0.0.1:9090:9090"]
    volumes:
      - ./deploy/prometheus:/etc/prometheus:ro
      - prometheus:/prometheus

  grafana:
    image: grafana/grafana:12.1.0
    ports: ["127.0.0.1:3000:3000"]
    environment:
      GF_AUTH_ANONYMOUS_ENABLED: "true"
      GF_SECURITY_DISABLE_INITIAL_ADMIN_CREATION: "true"
      GF_DASHBOARDS_DEFAULT_HOME_DASHBOARD_PATH: /etc/grafana/provisioning/dashboards/solvency.json
    volumes: ["./deploy/grafana:/etc/grafana/provisioning:ro"]
    depends_on: [prometheus]

volumes:
  kafka:
  console:
  prometheus:
