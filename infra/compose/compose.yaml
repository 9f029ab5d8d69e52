# Tightbound on one host. docs/deployment.md says how to make the .env file that holds the three secrets.
name: tightbound

x-service: &service
  restart: unless-stopped
  read_only: true
  tmpfs: ["/tmp:exec"]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  mem_limit: 4g
  # A worker hands its running job back on SIGTERM.
  stop_grace_period: 30s
  environment: &environment
    KAFKA_BOOTSTRAP_SERVERS: kafka:19092
    TIGHTBOUND_TOKEN: ${TIGHTBOUND_TOKEN:?set TIGHTBOUND_TOKEN in .env}
  depends_on:
    kafka: {condition: service_healthy}

services:
  generator:
    <<: *service
    image: tightbound/generator:0.1.0
    build: {context: ../.., dockerfile: infra/images/Dockerfile, args: {SERVICE: generator}}

  presolve:
    <<: *service
    image: tightbound/presolve:0.1.0
    build: {context: ../.., dockerfile: infra/images/Dockerfile, args: {SERVICE: presolve}}

  heuristic:
    <<: *service
    image: tightbound/heuristic:0.1.0
    build: {context: ../.., dockerfile: infra/images/Dockerfile, args: {SERVICE: heuristic}}

  milp:
    <<: *service
    image: tightbound/milp:0.1.0
    build: {context: ../.., dockerfile: infra/images/Dockerfile, args: {SERVICE: milp}}

  reporter:
    <<: *service
    image: tightbound/reporter:0.1.0
    build: {context: ../.., dockerfile: infra/images/Dockerfile, args: {SERVICE: reporter}}
    ports: ["127.0.0.1:8080:8080"]
    environment:
      <<: *environment
      TIGHTBOUND_JDBC_URL: jdbc:postgresql://postgres:5432/tightbound
      TIGHTBOUND_DB_USER: tightbound
      TIGHTBOUND_DB_PASSWORD: ${TIGHTBOUND_DB_PASSWORD:?set TIGHTBOUND_DB_PASSWORD in .env}
      TIGHTBOUND_READER_PASSWORD: ${TIGHTBOUND_READER_PASSWORD:?set TIGHTBOUND_READER_PASSWORD in .env}
    depends_on:
      kafka: {condition: service_healthy}
      postgres: {condition: service_healthy}

  # The services create the topics.
  kafka:
    image: apache/kafka:4.2.1
    restart: unless-stopped
    stop_grace_period: 30s
    ports: ["127.0.0.1:9092:9092"]
    volumes: ["kafka:/var/lib/kafka/data"]
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_LISTENERS: PLAINTEXT://:19092,HOST://:9092,CONTROLLER://localhost:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:19092,HOST://127.0.0.1:9092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: PLAINTEXT:PLAINTEXT,HOST:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_INTER_BROKER_LISTENER_NAME: PLAINTEXT
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: "1"
      KAFKA_SHARE_COORDINATOR_STATE_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_SHARE_COORDINATOR_STATE_TOPIC_MIN_ISR: "1"
      KAFKA_MESSAGE_MAX_BYTES: "134217728"
      KAFKA_REPLICA_FETCH_MAX_BYTES: "134217728"
      KAFKA_SOCKET_REQUEST_MAX_BYTES: "142606336"
      KAFKA_SOCKET_RECEIVE_BUFFER_BYTES: "-1"
      KAFKA_SOCKET_SEND_BUFFER_BYTES: "-1"
      KAFKA_LOG_FLUSH_INTERVAL_MS: "1000"
      KAFKA_LOG_FLUSH_SCHEDULER_INTERVAL_MS: "1000"
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: "0"
      KAFKA_GROUP_SHARE_DELIVERY_COUNT_LIMIT: "10"
      KAFKA_GROUP_SHARE_PARTITION_MAX_RECORD_LOCKS: "10000"
    healthcheck:
      test: [CMD, bash, -c, "exec 3<>/dev/tcp/127.0.0.1/19092"]
      interval: 5s
      start_period: 60s

  postgres:
    image: postgres:17
    restart: unless-stopped
    stop_grace_period: 30s
    shm_size: 256m
    ports: ["127.0.0.1:5432:5432"]
    volumes: ["postgres:/var/lib/postgresql/data"]
    environment:
      POSTGRES_DB: tightbound
      POSTGRES_USER: tightbound
      POSTGRES_PASSWORD: ${TIGHTBOUND_DB_PASSWORD:?set TIGHTBOUND_DB_PASSWORD in .env}
    healthcheck:
      # Over TCP, which the temporary server of a first start does not open.
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, tightbound]
      interval: 5s
      start_period: 60s

  grafana:
    profiles: [grafana]
    image: grafana/grafana:12.1.0
    restart: unless-stopped
    ports: ["127.0.0.1:3000:3000"]
    volumes:
      - ../grafana/provisioning:/etc/grafana/provisioning:ro
      - ../grafana/dashboards:/etc/grafana/dashboards:ro
    environment:
      GF_SECURITY_ADMIN_PASSWORD: ${TIGHTBOUND_TOKEN:?set TIGHTBOUND_TOKEN in .env}
      TIGHTBOUND_DB_ADDRESS: postgres:5432
      TIGHTBOUND_DB_NAME: tightbound
      TIGHTBOUND_DB_SSLMODE: disable
      TIGHTBOUND_READER_PASSWORD: ${TIGHTBOUND_READER_PASSWORD:?set TIGHTBOUND_READER_PASSWORD in .env}
    depends_on:
      reporter: {condition: service_healthy}

volumes:
  kafka: {}
  postgres: {}
