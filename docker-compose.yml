# Fairlift on one machine. docs/running/deploy.md says how to start it.
x-service: &service
  # Built here. The name may be anyone's in a public registry.
  pull_policy: never
  restart: unless-stopped
  # Java takes its heap as a share of this.
  mem_limit: 4g
  read_only: true
  tmpfs: ["/tmp:exec,mode=1777"]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  init: true
  stop_grace_period: 30s
  healthcheck:
    test: [CMD, bash, /opt/fairlift/ready]
    interval: 10s
    timeout: 5s
    start_period: 2m

x-settings: &settings
  QUARKUS_HTTP_HOST: 0.0.0.0
  QUARKUS_HTTP_PORT: "8080"
  KAFKA_BOOTSTRAP_SERVERS: kafka:9092
  FAIRLIFT_TOPICS_PARTITIONS: "12"
  FAIRLIFT_ACCESS_METRICS_TOKEN: ${FAIRLIFT_ACCESS_METRICS_TOKEN:-}

# With both heaps full, a third of a worker's memory is left for OR-Tools.
x-worker-settings: &worker-settings
  <<: *settings
  JDK_JAVA_OPTIONS: -Xmx1g
  FAIRLIFT_SOLVER_MEMORY: 1600m

x-stateful-settings: &stateful-settings
  <<: *settings
  # As in haproxy.cfg. A watch is silent between fronts, and its pings end at the gateway.
  QUARKUS_HTTP_IDLE_TIMEOUT: 24h
  FAIRLIFT_DATABASE_URL: postgresql://postgres:5432/fairlift?sslmode=disable
  FAIRLIFT_DATABASE_USERNAME: fairlift
  FAIRLIFT_DATABASE_PASSWORD: ${FAIRLIFT_DATABASE_PASSWORD:?put it in .env}
  FAIRLIFT_ACCESS_ADMIN_TOKEN: ${FAIRLIFT_ACCESS_ADMIN_TOKEN:?put it in .env}

services:
  kafka:
    image: apache/kafka:4.1.2
    user: appuser
    restart: unless-stopped
    mem_limit: 2g
    environment:
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_NODE_ID: "1"
      KAFKA_LISTENERS: PLAINTEXT://0.0.0.0:9092,CONTROLLER://127.0.0.1:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@127.0.0.1:9093
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      # With no replica to rely on, it syncs every record.
      KAFKA_LOG_FLUSH_INTERVAL_MESSAGES: "1"
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_SOCKET_REQUEST_MAX_BYTES: "268435456"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_OFFSETS_TOPIC_NUM_PARTITIONS: "1"
      KAFKA_OFFSETS_RETENTION_MINUTES: "5256000"
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: "0"
    volumes: ["kafka:/var/lib/kafka/data"]
    healthcheck:
      test: [CMD, /opt/kafka/bin/kafka-cluster.sh, cluster-id, --bootstrap-server, "kafka:9092"]
      interval: 20s
      timeout: 15s
      start_period: 1m

  postgres:
    image: postgres:17
    user: postgres
    restart: unless-stopped
    mem_limit: 2g
    environment:
      POSTGRES_DB: fairlift
      POSTGRES_USER: fairlift
      POSTGRES_PASSWORD: ${FAIRLIFT_DATABASE_PASSWORD:?put it in .env}
    # For `fairlift backup` and `restore`.
    ports: ["127.0.0.1:${FAIRLIFT_DATABASE_PORT:-5432}:5432"]
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      # Over TCP, which the server that only initialises the volume does not answer.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=fairlift]
      interval: 5s
      start_period: 1m

  ingestion:
    <<: *service
    image: fairlift/ingestion:0.1.0
    build: {context: ., dockerfile: deploy/Dockerfile, args: {SERVICE: ingestion}}
    mem_limit: 2g
    environment: *stateful-settings
    depends_on:
      kafka: {condition: service_healthy}
      postgres: {condition: service_healthy}

  plan:
    <<: *service
    image: fairlift/plan:0.1.0
    build: {context: ., dockerfile: deploy/Dockerfile, args: {SERVICE: plan}}
    environment: *stateful-settings
    depends_on:
      kafka: {condition: service_healthy}
      postgres: {condition: service_healthy}

  rebalancing:
    <<: *service
    image: fairlift/rebalancing:0.1.0
    build: {context: ., dockerfile: deploy/Dockerfile, args: {SERVICE: rebalancing}}
    environment: *worker-settings
    depends_on:
      kafka: {condition: service_healthy}

  transport:
    <<: *service
    image: fairlift/transport:0.1.0
    build: {context: ., dockerfile: deploy/Dockerfile, args: {SERVICE: transport}}
    environment: *worker-settings
    depends_on:
      kafka: {condition: service_healthy}

  gateway:
    image: haproxy:3.2
    user: "99:99"
    restart: unless-stopped
    mem_limit: 1g
    read_only: true
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    environment:
      LISTEN: 0.0.0.0:8080
      INGESTION: ingestion:8080
      PLAN: plan:8080
    ports: ["${FAIRLIFT_HOST:-127.0.0.1}:${FAIRLIFT_PORT:-8080}:8080"]
    volumes: ["./deploy/haproxy.cfg:/usr/local/etc/haproxy/haproxy.cfg:ro"]
    healthcheck:
      test: [CMD, bash, -c, "exec 3<>/dev/tcp/127.0.0.1/8080"]
      interval: 10s
    depends_on:
      ingestion: {condition: service_healthy}
      plan: {condition: service_healthy}

volumes:
  kafka:
  postgres:
