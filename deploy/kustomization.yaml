# Fairlift on Kubernetes. docs/running/deploy.md says what it needs.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: fairlift
resources:
  - kubernetes/gateway.yaml
  - kubernetes/ingestion.yaml
  - kubernetes/plan.yaml
  - kubernetes/rebalancing.yaml
  - kubernetes/transport.yaml
# For a Kafka that demands SASL and TLS:
# components: [secured-kafka]
# Put your registry for registry.invalid. Without one, a cluster would pull a stranger's image.
images:
  - {name: fairlift/ingestion, newName: registry.invalid/fairlift/ingestion}
  - {name: fairlift/plan, newName: registry.invalid/fairlift/plan}
  - {name: fairlift/rebalancing, newName: registry.invalid/fairlift/rebalancing}
  - {name: fairlift/transport, newName: registry.invalid/fairlift/transport}
configMapGenerator:
  - name: gateway
    files: [haproxy.cfg]
  - name: fairlift
    literals:
      - QUARKUS_HTTP_HOST=0.0.0.0
      - QUARKUS_HTTP_PORT=8080
      - FAIRLIFT_TOPICS_PARTITIONS=12
      # Yours. KEDA reaches Kafka from another namespace, so give its name in full.
      - KAFKA_BOOTSTRAP_SERVERS=kafka.fairlift.svc.cluster.local:9092
  - name: database
    literals:
      - FAIRLIFT_DATABASE_URL=postgresql://postgres.fairlift.svc.cluster.local:5432/fairlift
      - FAIRLIFT_DATABASE_USERNAME=fairlift
      # All replicas, with those that a rolling update adds, stay under PostgreSQL's usual 100.
      - FAIRLIFT_DATABASE_CONNECTIONS=8
  # With both heaps full, a third of a worker's memory is left for OR-Tools.
  - name: worker
    literals:
      - JDK_JAVA_OPTIONS=-Xmx1g
      - FAIRLIFT_SOLVER_MEMORY=1600m
